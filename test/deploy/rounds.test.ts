// @module-tag matrix
import { onTestFinished } from "vitest";
import { startDynalite } from "../judge/records/dynalite.js";
import { test } from "../web/browser.js";
import { correctRoundOfFiles, correctRoundOfInvites } from "../web/rounds/journey.js";
import { startOffline } from "./offline.js";
import { TOKEN } from "./project.js";

test.for([
  ["files", correctRoundOfFiles],
  ["invites", correctRoundOfInvites],
])("on the emulated stack, a round of %s outlasts a restart, and is corrected", async ([, play], { page }) => {
  const table = await startDynalite();
  let stack: Awaited<ReturnType<typeof startOffline>> | undefined;
  onTestFinished(async () => {
    await stack?.stop();
    await table.stop();
  });
  async function start() {
    await stack?.stop();
    stack = await startOffline({ AWS_ENDPOINT_URL_DYNAMODB: table.endpoint, LBS_TOKEN: TOKEN });
    return `${stack.http}/#token=${TOKEN}`;
  }
  await play(page, await start(), start);
});
