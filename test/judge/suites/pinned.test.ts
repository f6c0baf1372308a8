// A released suite version never changes. If a hash here fails, undo the change and make it in a new version.
import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { downloadSuite, FORMAT_NAMES, generateSuite } from "../../../judge/suites/index.js";
import { exported, filesIn } from "./exported.js";

const hash = (data) => createHash("sha256").update(data).digest("hex");
const V1 = { seed: "pinned", suiteVersion: 1 };

test.each([
  [{}, "e5e9f399dca0b97e4aff194823e48ce7f0b218eafd6d61f863ddd4314e4e6413"],
  [{ seed: "früh 春 😀" }, "84a77b61175f5a4d2481d7b3d035dfa70718422e5c4369d79725dddd3675657e"],
  [{ count: 400, maxLength: 2000 }, "77b52061eeda8ff29b053512e2412a39b1fff47e5f543124fc2171e73aae3a53"],
  [{ count: 120, maxLength: 200_000 }, "7a572b494538d1ef5e4e3d435445d6b3f992e301cb09697ea6e9c5491b934f91"],
  [{ count: 30, shapes: ["ties", "balanced"] }, "740f2ce174fd56931b3a64660296486515ddbc616318dab7e037189a343b725c"],
])("version 1 gives the same cases for %j", async (options, pinned) => {
  const { cases } = await generateSuite({ ...V1, ...options });
  expect(hash(cases.map(({ name, expected, input }) => `${name} ${expected} ${input}\n`).join(""))).toBe(pinned);
});

test.each([
  [{}, "e8b64e3800e2ec5787469c4a7003bba2104f0b2da80ee3147c0cf6c00001f408"],
  [{ count: 400, maxLength: 2000 }, "0d2ed8529caca3a70078764b86d121b43c36bbcceed355755f2a10b241a2d9a4"],
  [
    { count: 30, maxLength: 200001, shapes: ["runner-up", "balanced"] },
    "02496ca36b634dbd552f3a04c0cc0cc8e08b2201c82f79ba68ce68e2959b18d6",
  ],
])("version 2 gives the same cases for %j", async (options, pinned) => {
  const { cases } = await generateSuite({ seed: "pinned", suiteVersion: 2, ...options });
  expect(hash(cases.map(({ name, expected, input }) => `${name} ${expected} ${input}\n`).join(""))).toBe(pinned);
});

const FILES = {
  json: "807cd43e03fcf0ebca828a87ec8f0e624cdc051c226127ea6f9e5fe695711b7a",
  jsonl: "30835cdb0cfedde5d117998aa74781d5b869180ccb5f2b97d748a202fc0b624f",
  files: "c0ff9b7954ebbcab70d9d1fa5c4d62964965295bf0e8c8b19380e093832d236d",
  kattis: "82032bc92ebe48e43fb79d98c599ddd739e542a4f3a0bd9e1c2fe864b496ce32",
  dmoj: "401266010bca0e9e9ac48b6c985d67a05956bbc80c73bfe9d34ab094d9e5f561",
  leetcode: "6cea3ce069515455a4392539c641c285b38d6927799fa10f543813b2fac2483c",
  vitest: "a35ce1fae1c4dc382f260027c679f5aaf7ab462e9d9df4bc503e10a3bcc2fcb7",
  pytest: "58fe37dc1443a63c9a3439521d506a609cfb3efeb610140199c417dbf8ebabea",
  cpp: "94700fbb6d30f7df7d23eaa87e6cbfe75c235b90b6dafacfb0b59c4eba80dc87",
  go: "f04165a4271f0c67080e57152296d0cf098da10560eaed43b265012bc8904add",
  rust: "e3a5209fa4797cfd77d37c38d0a54358a06409fad63928e3c1cf6228e2630b5c",
  junit: "0f1939fa3722227df20b6a9c1010c7247631d12d0bf67cdb6daba7b2190fa6d4",
};

test.each(FORMAT_NAMES)("version 1 gives the same bytes as %s", async (format) => {
  const { path } = await exported(format, V1);
  expect(hash(JSON.stringify(filesIn(path)))).toBe(FILES[format]);
});

test("version 1 gives the same zip", async () => {
  const { body } = await downloadSuite({ ...V1, format: "kattis" });
  expect(hash(body)).toBe("561e0ca6dac81d03893f27576471ba5c19490717de6decc878771ca05ab9027d");
});
