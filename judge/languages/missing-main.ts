import { applyEdits, type Edit } from "../source/edits.js";
import { identifiers, type SyntaxNode } from "../source/syntax.js";
import type { Repair } from "./repair.js";

/** A contest's `solve()`, pasted without the lines that call it. `caller` gives those. */
export function missingMain(
  reads: RegExp,
  caller: (name: string, node: SyntaxNode, source: string) => Edit | undefined,
): Repair {
  return {
    name: "missing-main",
    after: ["not_gradable"],
    apply({ source, root, outline }) {
      const readers = outline.callables.filter(({ path, node }) => path.length === 1 && reads.test(node.text));
      const [name = ""] = readers[0]?.path ?? [];
      const isUncalled = identifiers(root).filter(({ text }) => text === name).length === 1;
      if (readers.length !== 1 || !isUncalled || !new RegExp(`\\b${name}\\s*\\(\\s*(void)?\\s*\\)`).test(source))
        return undefined;
      const edit = caller(name, readers[0]?.node as SyntaxNode, source);
      return (
        edit && { source: applyEdits(source, [edit]), note: `Nothing in the file calls ${name}, so the judge did.` }
      );
    },
  };
}
