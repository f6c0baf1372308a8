import { createClient } from "../../../client/index.js";
import { roles } from "../../../judge/rules/roles.js";
import { openRounds } from "../rounds/setup.js";

/** As `openRounds`, with a token and a client for each role. Their names are "viewer-a" and so on. */
export async function openTeam(open) {
  const context = await openRounds(open);
  const [tokens, as] = [{}, {}];
  for (const role of roles) {
    const { token } = await context.judge.addToken(`${role}-a`, role);
    tokens[role] = token;
    as[role] = createClient({ url: "http://localhost", token, retries: 0, fetch: context.app.request });
  }
  return { ...context, tokens, as };
}
