import type { PiecedCase } from "../generate.js";
import { aroundInput } from "../input-pieces.js";
import type { SingleFileFormat } from "./format.js";
import { testSource } from "./test-source.js";

/** The attribute has a line of its own, since the reader of these files takes a line that starts with "#" for a comment. */
function row(c: PiecedCase): Iterable<string> {
  const test = `#[test]\nfn case_${c.name.replaceAll("-", "_")}()`;
  return aroundInput(`${test} { check("${c.name}", ${c.expected}, "`, c, '"); }\n');
}

export const rust: SingleFileFormat = {
  file: "suite_test.rs",
  contentType: "text/x-rust; charset=utf-8",
  text: (suite) => testSource(suite, { template: "suite_test.rs", comment: "//", row }),
};
