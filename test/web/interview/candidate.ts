import { onTestFinished } from "vitest";
import { eventually, watched } from "../browser.js";
import { button, serve } from "../served.js";

/** A tab in a browser profile of its own, which has never seen the judge's token. */
export async function candidateTab(browser, misdeeds, url) {
  const tab = await watched(browser, misdeeds);
  onTestFinished(() => tab.context().close());
  await tab.goto(url);
  return tab;
}

export const heading = (page, name) => page.getByRole("heading", { name, level: 1 }).waitFor();

export const saved = (tab) => eventually(() => tab.locator(".save-state").textContent()).toBe("Saved");

/** Serves the interviewer's page in `page`, and begins one interview in another tab. */
export async function begin({ browser, page, misdeeds }, terms = {}) {
  const served = await serve(page);
  const { judge } = served;
  const invite = await judge.invite({ candidate: "candidate-a", languages: ["javascript", "python"], ...terms });
  const tab = await candidateTab(browser, misdeeds, invite.url);
  await button(tab, "Start the interview").click();
  await heading(tab, "Longest balanced segment");
  return { ...served, judge, invite, tab, draft: async () => (await judge.getInvite(invite.id))?.draft?.source };
}
