import { aroundInput } from "../input-pieces.js";
import type { SingleFileFormat } from "./format.js";
import { testSource } from "./test-source.js";

/** C++ has no test framework of its own, so the file is a program. */
export const cpp: SingleFileFormat = {
  file: "suite_test.cpp",
  contentType: "text/x-c++; charset=utf-8",
  text: (suite) =>
    testSource(suite, {
      template: "suite_test.cpp",
      comment: "//",
      row: (c) => aroundInput(`    check("${c.name}", ${c.expected}, "`, c, '");\n'),
    }),
};
