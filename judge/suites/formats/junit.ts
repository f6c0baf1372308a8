import { InputError } from "../../errors/input-error.js";
import type { PiecedCase } from "../generate.js";
import { between } from "../input-pieces.js";
import type { SingleFileFormat } from "./format.js";
import { testSource } from "./test-source.js";

/** A string constant holds under 65,535 bytes, and javac folds `"a" + "b"` into one, so pieces are joined at run time. */
const LITERAL_LENGTH = 60_000;
/** A class holds 65,535 constants, and the template needs some. */
const MAX_CONSTANTS = 65_000;

function literalCount(length: number): number {
  return Math.max(1, Math.ceil(length / LITERAL_LENGTH));
}

/** Two for each string, the case's name included, one for the method's name, and one for a large answer. */
function constants({ length }: PiecedCase): number {
  return 2 * (literalCount(length) + 1) + 2;
}

function* literals(c: PiecedCase): Generator<string> {
  let separator = "";
  for (const literal of c.pieces(LITERAL_LENGTH)) {
    yield separator + literal;
    separator = '",\n        "';
  }
}

/** A method for each case, since one method holds only 64 KB of code. */
function row(c: PiecedCase): Iterable<string> {
  const method = `    @Test void case_${c.name.replaceAll("-", "_")}()`;
  return between(`${method} { check("${c.name}", ${c.expected}, "`, literals(c), '"); }\n');
}

export const junit: SingleFileFormat = {
  file: "SuiteTest.java",
  contentType: "text/x-java; charset=utf-8",
  text(suite) {
    if (suite.cases.reduce((sum, c) => sum + constants(c), 0) > MAX_CONSTANTS) {
      throw new InputError("this suite is more than one Java class can hold; ask for fewer or shorter cases");
    }
    return testSource(suite, { template: "SuiteTest.java", comment: "//", row });
  },
};
