import type { FormatName } from "../format-names.js";
import { cpp } from "./cpp.js";
import { dmoj } from "./dmoj.js";
import { files } from "./files.js";
import type { Format } from "./format.js";
import { go } from "./go.js";
import { json } from "./json.js";
import { jsonl } from "./jsonl.js";
import { junit } from "./junit.js";
import { kattis } from "./kattis.js";
import { leetcode } from "./leetcode.js";
import { pytest } from "./pytest.js";
import { rust } from "./rust.js";
import { vitest } from "./vitest.js";

export const FORMATS: Readonly<Record<FormatName, Format>> = {
  json,
  jsonl,
  files,
  kattis,
  dmoj,
  leetcode,
  vitest,
  pytest,
  junit,
  cpp,
  go,
  rust,
};
