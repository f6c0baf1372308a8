// Fails if a source file imports against the order of folders that docs/architecture.md shows. Types count too.
// dependency-cruiser cannot do this here: it has no parser for TypeScript 7, and its other one refuses TSX.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";

const IMPORT = /\b(?:from|import)\s*\(?"(\.[^"]*)"/g;

/** The parts that the page's listing of folders shows, each of which may import only those above it. */
function partsInOrder() {
  const blocks = readFileSync("docs/architecture.md", "utf8").split("```");
  const block = blocks.find((text) => text.trimStart().startsWith("core/"));
  return block.split("\n").flatMap((line) => {
    const [, indent, names] = /^( *)((?:[\w-]+(?:\/|\.ts) ?)+)/.exec(line) ?? [];
    const parts = names?.trim().split(" ") ?? [];
    return parts.filter((name) => name !== "judge/").map((name) => (indent ? `judge/${name}` : name));
  });
}

const parts = partsInOrder();
const placeOf = (path) => parts.findIndex((part) => path.replace(/\.js$/, ".ts").startsWith(part));
const problems = parts.filter((part) => !existsSync(part)).map((part) => `${part} does not exist`);
for (const top of new Set(parts.map((part) => part.split("/")[0]))) {
  for (const name of readdirSync(top, { recursive: true })) {
    const path = posix.join(top, name.replaceAll("\\", "/"));
    if (!/\.tsx?$/.test(path) || path.includes("/assets/")) continue;
    if (placeOf(path) < 0) problems.push(`${path} has no place in the order`);
    for (const [, specifier] of readFileSync(path, "utf8").matchAll(IMPORT)) {
      const target = posix.join(posix.dirname(path), specifier);
      if (placeOf(path) >= 0 && placeOf(target) > placeOf(path)) problems.push(`${path} imports ${target}`);
    }
  }
}
if (problems.length > 0) {
  console.error(["Against the order of folders in docs/architecture.md:", ...problems].join("\n  "));
  process.exitCode = 1;
}
