import { aroundInput } from "../input-pieces.js";
import type { SingleFileFormat } from "./format.js";
import { testSource } from "./test-source.js";

export const go: SingleFileFormat = {
  file: "suite_test.go",
  contentType: "text/x-go; charset=utf-8",
  text: (suite) =>
    testSource(suite, {
      template: "suite_test.go",
      comment: "//",
      row: (c) => aroundInput(`\tcheck("${c.name}", ${c.expected}, "`, c, '")\n'),
    }),
};
