import { isNode, LineCounter, parseAllDocuments } from "yaml";
import { InputError, messageOf } from "../../errors/input-error.js";
import { documentCases, type KeyPath } from "./document.js";
import type { RawCase } from "./raw-case.js";

/** Enough for every case to merge in some defaults, and too few for aliases of aliases to fill the memory. */
const MAX_ALIASES = 100_000;

/** Every scalar is read as text, so `input:` with nothing after it is the empty string. */
export function yamlCases(text: string, path: string): RawCase[] {
  const lineCounter = new LineCounter();
  const at = (offset: number): string => `${path}, line ${lineCounter.linePos(offset).line}`;
  const options = { schema: "failsafe", merge: true, prettyErrors: false, logLevel: "error", lineCounter } as const;
  // Old Macs end a line with CR, and text from a web page has spaces that do not break.
  const plain = text.replace(/\r(?!\n)/g, "\n").replaceAll("\u00a0", " ");
  return parseAllDocuments(plain, options).flatMap((document) => {
    const [error] = document.errors;
    if (error) throw new InputError(`${at(error.pos[0])} is not YAML: ${error.message}`);
    const placeOf = (keyPath: KeyPath): string => {
      const node = keyPath.length === 0 ? document.contents : document.getIn(keyPath, true);
      if (isNode(node) && node.range) return at(node.range[0]);
      // It lies behind an alias.
      return keyPath.length === 0 ? path : placeOf(keyPath.slice(0, -1));
    };
    let value: unknown;
    try {
      value = document.toJS({ maxAliasCount: MAX_ALIASES });
    } catch (problem) {
      throw new InputError(`${path} is not YAML that can be read: ${messageOf(problem)}`);
    }
    return documentCases(value, placeOf);
  });
}
