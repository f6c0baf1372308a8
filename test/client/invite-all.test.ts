import { expect, it } from "vitest";
import { inviteAll } from "../../client/index.js";
import { openInterviews } from "../handlers/interviews/setup.js";
import { stores } from "../judge/records/stores.js";

it("invites a list on one seed, whole or not at all", async () => {
  const { judge } = await openInterviews(stores.SQLite);
  await expect(inviteAll(judge, [{ name: "a" }, { name: "b", minutes: 1e9 }])).rejects.toThrow('"people.1.minutes"');
  expect((await judge.listInvites()).items).toEqual([]);
  const { invites } = await inviteAll(judge, [{ name: "a" }, { name: "b" }]);
  const { seed } = invites[0];
  expect(invites[1].seed).toBe(seed);
  expect((await inviteAll(judge, [{ name: "A" }, { name: "c" }], { seed })).repeated).toEqual(["A"]);
});
