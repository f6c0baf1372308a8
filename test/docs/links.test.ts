import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const inDocs = readdirSync("docs", { recursive: true }).map((path) => join("docs", path));
const PAGES = ["README.md", "CONTRIBUTING.md", ...inDocs.filter((path) => path.endsWith(".md"))];

const proseOf = (page) => readFileSync(page, "utf8").replace(/^```[\s\S]*?^```/gm, "");

/** As GitHub makes them. */
function anchorsOf(page) {
  const headings = [...proseOf(page).matchAll(/^#+ (.*)/gm)];
  return headings.map(([, text]) =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function linksOf(page) {
  return [...proseOf(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)\s]+))?\)/g)].map(([, path, anchor]) => ({
    path: path === "" ? page : join(dirname(page), path),
    anchor,
  }));
}

test.for(PAGES)("every link in %s leads to a file and a heading", (page) => {
  const isBroken = ({ path, anchor }) => !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
  expect(linksOf(page).filter(isBroken)).toEqual([]);
});

test.for(PAGES)("every source file that %s names exists", (page) => {
  const named =
    proseOf(page).match(/(?<=`)(?:core|judge|client|handlers|cli|web|bench|scripts|test|\.ci)\/[a-z\d./-]+(?=`)/g) ??
    [];
  expect(named.filter((path) => !existsSync(path))).toEqual([]);
});

test("every page and picture is linked from another page", () => {
  const linked = new Set(PAGES.flatMap((page) => linksOf(page).flatMap(({ path }) => (path === page ? [] : path))));
  expect(inDocs.filter((path) => /\.(md|png)$/.test(path) && !linked.has(path))).toEqual([]);
});
