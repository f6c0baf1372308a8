// Puts into dist/vendor what the built code needs of the packages in devDependencies, so that a user installs none of them.
// They are those that would bring dozens of packages, or many megabytes, for a small part of themselves. It also fixes
// the AWS SDK at the lockfile's versions: its parts take one another by ranges, and drop Node 20 in a minor release.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, posix } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { parserFiles } from "./grammars.js";
import { licences } from "./licences.js";

const VENDOR = "dist/vendor";
const NOT_INSTALLED = "// @ts-ignore: this package is bundled, and not installed.";
const IMPORT = /(?<=\b(?:from |import\()")((?:@[\w-]+\/)?[\w-]+)[\w./-]*(?=")/g;
/** A grammar shrinks to a tenth, and takes some milliseconds to unpack. */
const COMPRESSED_FROM_BYTES = 2_000_000;

const read = (path) => readFileSync(path, "utf8");
const pathsIn = (folder) => readdirSync(folder, { recursive: true }).map((path) => path.replaceAll("\\", "/"));
const moduleName = (specifier) => specifier.replace("@", "").replaceAll("/", "-");
const { devDependencies } = JSON.parse(read("package.json"));

/** Points the built code's imports of those packages at dist/vendor, and gives what it imports. */
function redirectImports() {
  const specifiers = new Set();
  for (const path of pathsIn("dist").filter(
    (one) => one.endsWith(".js") && !/^(vendor|bench)\/|\/assets\//.test(one),
  )) {
    const code = read(`dist/${path}`);
    const redirected = code.replace(IMPORT, (specifier, name) => {
      if (!Object.hasOwn(devDependencies, name)) return specifier;
      specifiers.add(specifier);
      return posix.relative(posix.dirname(path), `vendor/${moduleName(specifier)}.js`);
    });
    if (redirected !== code) writeFileSync(`dist/${path}`, redirected);
  }
  return [...specifiers].sort();
}

/** Only inner modules' types name those packages, but a user's compiler reads those too, and must not fail at them. */
function excuseTypes() {
  for (const path of pathsIn("dist").filter((one) => one.endsWith(".d.ts"))) {
    const lines = read(`dist/${path}`).split("\n");
    const isMissing = (line) => [...line.matchAll(IMPORT)].some(([, name]) => Object.hasOwn(devDependencies, name));
    if (!lines.some(isMissing) || lines.includes(NOT_INSTALLED)) continue;
    writeFileSync(`dist/${path}`, lines.flatMap((line) => (isMissing(line) ? [NOT_INSTALLED, line] : line)).join("\n"));
  }
}

/** Those that the judge reads by path: grammars, and the libraries that LeetCode gives a JavaScript solution. */
function filesByPath() {
  const structures = pathsIn("node_modules/@datastructures-js")
    .filter((path) => /^[\w-]+\/(index|src\/\w+)\.js$/.test(path))
    .map((path) => `@datastructures-js/${path}`);
  return [...parserFiles(), "lodash/lodash.min.js", ...structures].sort();
}

function copy(specifier) {
  const [bytes, target] = [readFileSync(`node_modules/${specifier}`), `${VENDOR}/files/${specifier}`];
  mkdirSync(dirname(target), { recursive: true });
  if (bytes.length < COMPRESSED_FROM_BYTES) writeFileSync(target, bytes);
  else writeFileSync(`${target}.gz`, gzipSync(bytes));
}

export async function vendor() {
  const [specifiers, files] = [redirectImports(), filesByPath()];
  excuseTypes();
  const inputs = [specifiers, files, read("package-lock.json"), read("scripts/vendor.js")];
  const stamp = createHash("sha256").update(JSON.stringify(inputs)).digest("hex");
  if (existsSync(`${VENDOR}/stamp`) && read(`${VENDOR}/stamp`) === stamp) return;
  rmSync(VENDOR, { recursive: true, force: true });
  const { metafile } = await build({
    entryPoints: Object.fromEntries(specifiers.map((specifier) => [moduleName(specifier), specifier])),
    outdir: VENDOR,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    mainFields: ["module", "main"],
    minifySyntax: true,
    minifyWhitespace: true,
    metafile: true,
    legalComments: "none",
    banner: {
      js: 'import { createRequire as __require_from } from "node:module"; const require = __require_from(import.meta.url);',
    },
  });
  files.forEach(copy);
  writeFileSync(`${VENDOR}/files/package.json`, '{ "type": "commonjs" }\n');
  const used = [...Object.keys(metafile.inputs), ...files.map((specifier) => `node_modules/${specifier}`)];
  writeFileSync(`${VENDOR}/LICENSES.txt`, licences(used));
  writeFileSync(`${VENDOR}/stamp`, stamp);
}
