import { expect, test } from "vitest";
import { SLOW } from "../../tiers.js";
import { canaryFolder, probe } from "../sandbox/canaries.js";

test("include_str! reads the user's files only with no sandbox", SLOW, async (context) => {
  const { folder, secret } = canaryFolder();
  const source = `fn main() { println!("{}", include_str!("${folder}/secret.txt")); }`;
  expect(await probe(context, "bubblewrap", "rust", source)).not.toContain(secret);
  expect(await probe(context, "none", "rust", source)).toContain(secret);
});
