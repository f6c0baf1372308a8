// Puts into dist/ what the built code needs of the packages in devDependencies, so that a user installs none of them.
// They are those that would bring dozens of packages, or many megabytes, for a small part of themselves. It also fixes
// the AWS SDK at the lockfile's versions: its parts take one another by ranges, and drop Node 20 in a minor release.
// Modules go to dist/node_modules, where Node looks first, and files that are read by path go to dist/vendor.
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { parserFiles } from "./grammars.js";
import { licences } from "./licences.js";

const VENDOR = "dist/vendor";
const MODULES = "dist/node_modules";
/** What several of the modules share. */
const CHUNKS = "lbs-judge-chunks";
/** The judge's public types name this package's. */
const TYPED = { name: "@vscode/tree-sitter-wasm", types: "wasm/web-tree-sitter.d.ts" };
/** A grammar shrinks to a tenth, and takes some milliseconds to unpack. */
const COMPRESSED_FROM_BYTES = 2_000_000;

const read = (path) => readFileSync(path, "utf8");
const pathsIn = (folder) => readdirSync(folder, { recursive: true }).map((path) => path.replaceAll("\\", "/"));
const packageOf = (specifier) =>
  specifier
    .split("/")
    .slice(0, specifier.startsWith("@") ? 2 : 1)
    .join("/");
const { devDependencies } = JSON.parse(read("package.json"));

async function importedSpecifiers() {
  const { metafile } = await build({
    entryPoints: pathsIn("dist")
      .filter((path) => /^(core|judge|client|web|handlers|cli)\/(?!.*assets\/).*\.js$/.test(path))
      .map((path) => `dist/${path}`),
    ...{ bundle: true, external: ["*"], format: "esm", outdir: VENDOR, write: false, metafile: true },
  });
  const all = Object.values(metafile.inputs).flatMap(({ imports }) => imports.map(({ path }) => path));
  return [...new Set(all)].filter((specifier) => Object.hasOwn(devDependencies, packageOf(specifier))).sort();
}

function declarePackage(name) {
  const manifest = { name, type: "module", exports: { ".": "./index.js", "./*": "./*/index.js" } };
  mkdirSync(`${MODULES}/${name}`, { recursive: true });
  writeFileSync(`${MODULES}/${name}/package.json`, JSON.stringify(manifest));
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
  const [specifiers, files] = [await importedSpecifiers(), filesByPath()];
  const inputs = [specifiers, files, read("package-lock.json"), read("scripts/vendor.js")];
  const stamp = createHash("sha256").update(JSON.stringify(inputs)).digest("hex");
  if (existsSync(`${VENDOR}/stamp`) && read(`${VENDOR}/stamp`) === stamp) return;
  for (const folder of [VENDOR, MODULES]) rmSync(folder, { recursive: true, force: true });
  const { metafile } = await build({
    entryPoints: Object.fromEntries(specifiers.map((specifier) => [`${specifier}/index`, specifier])),
    outdir: MODULES,
    chunkNames: `${CHUNKS}/[name]-[hash]`,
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
  for (const name of [...specifiers.map(packageOf), CHUNKS, TYPED.name]) declarePackage(name);
  copyFileSync(`node_modules/${TYPED.name}/${TYPED.types}`, `${MODULES}/${TYPED.name}/index.d.ts`);
  files.forEach(copy);
  writeFileSync(`${VENDOR}/files/package.json`, '{ "type": "commonjs" }\n');
  const used = [...Object.keys(metafile.inputs), ...files.map((specifier) => `node_modules/${specifier}`)];
  writeFileSync(`${VENDOR}/LICENSES.txt`, licences(used));
  writeFileSync(`${VENDOR}/stamp`, stamp);
}
