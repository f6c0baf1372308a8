// @module-tag slow
import { TOKEN } from "../../handlers/app.js";
import { serve } from "../../handlers/served.js";
import { test } from "../browser.js";
import { correctRoundOfFiles, correctRoundOfInvites } from "./journey.js";

test.for([
  ["files", correctRoundOfFiles],
  ["invites", correctRoundOfInvites],
])("a round of %s outlasts its tab and its server, and is corrected", async ([, play], { page }) => {
  const { url, LBS_DB, stop } = await serve([], { LBS_TOKEN: TOKEN });
  await play(page, `${url}/#token=${TOKEN}`, async () => {
    await stop();
    return `${(await serve([], { LBS_DB, LBS_TOKEN: TOKEN })).url}/#token=${TOKEN}`;
  });
});
