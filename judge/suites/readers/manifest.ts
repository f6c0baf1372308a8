import { z } from "zod";
import type { Case } from "../../cases/case.js";
import { InputError } from "../../errors/input-error.js";
import { sha256 } from "../../text/sha256.js";
import { GENERATOR } from "../manifest.js";
import type { SourceFile } from "./source.js";

const OURS = new RegExp(String.raw`"generator"\s*:\s*"${GENERATOR}"`);
const schema = z.object({ cases: z.array(z.object({ name: z.string(), expected: z.int(), sha256: z.string() })) });

/** Throws if a case that our manifest lists is gone, as after a copy cut short. Added cases are welcome. */
export async function checkManifest(file: SourceFile, cases: readonly Case[]): Promise<void> {
  const text = await file.text();
  if (!OURS.test(text)) return;
  const remedy = `export the suite again, or delete ${file.path} to use it as it is`;
  let manifest: z.infer<typeof schema>;
  try {
    manifest = schema.parse(JSON.parse(text));
  } catch {
    throw new InputError(`${file.path} is damaged; ${remedy}`);
  }
  const answers = new Map(cases.map(({ input, expected }) => [sha256(input), expected]));
  const changed = manifest.cases.find((listed) => answers.get(listed.sha256) !== listed.expected);
  if (changed) throw new InputError(`case ${changed.name} is missing, or not as ${file.path} records it; ${remedy}`);
}
