import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { openInterviews } from "../handlers/interviews/setup.js";
import { sqliteAt } from "../judge/records/stores.js";
import { scratch } from "../scratch.js";
import { lbs } from "./lbs.js";

const DAY = 86_400_000;

test("--older-than never deletes an invite that can still be used", async () => {
  const LBS_DB = join(scratch(), "records.db");
  const { invite, judge, pass } = await openInterviews(() => ({ store: sqliteAt(LBS_DB) }));
  pass(-40 * DAY);
  const [lapsed, extended] = [await invite(), await invite()];
  await invite({ expiresInDays: 60 });
  pass(40 * DAY);
  await judge.amendInvite(extended.id, { addMinutes: 10 });
  vi.useRealTimers();
  const { stdout } = await lbs(["delete", "--older-than", "30"], { env: { LBS_DB } });
  expect(stdout.match(/(?<=Deleted invite )\w+/g)).toEqual([lapsed.id]);
});
