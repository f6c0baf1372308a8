// Bundles web/browser into one HTML file for the interviewer and one for the candidate, which web/page.ts serves.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { withoutToolchains } from "./import-source.js";
import { licences } from "./licences.js";

const read = (...path) => readFileSync(join(...path), "utf8");

/** Each starter, by its file's name and its language. The statement is left to the routes that need a token. */
function handouts() {
  const starters = {};
  for (const path of readdirSync("judge/languages", { recursive: true })) {
    const [, language, name] = /^(\w+)[\\/]assets[\\/](starter[\w-]*)\.\w+$/.exec(path) ?? [];
    if (name) starters[name] = { ...starters[name], [language]: read("judge/languages", path) };
  }
  return { starters };
}

function bundle(entryPoints) {
  return build({
    entryPoints,
    outdir: "page",
    write: false,
    bundle: true,
    minify: true,
    metafile: true,
    legalComments: "none",
    target: ["chrome111", "firefox121", "safari16.4"],
    plugins: [withoutToolchains],
    // The page's policy forbids WebAssembly, and a browser reports each attempt.
    define: { HANDOUTS: JSON.stringify(handouts()), "globalThis.WebAssembly": "undefined" },
  });
}

/** esbuild escapes a closing tag in a string, but "<!--" can also keep a script from ending. */
const inlineScript = (text) => text.replaceAll("<!--", "\\x3c!--");

const licencesIn = (metafile) => licences(Object.keys(metafile.outputs["page/main.js"].inputs));

async function bundlePage(name, folder, style) {
  const { outputFiles, metafile } = await bundle({
    main: `${folder}/main.tsx`,
    style: `web/browser/styles/${style}.css`,
  });

  const bundled = (extension) => outputFiles.find(({ path }) => path.endsWith(extension)).text;
  const parts = {
    style: `<style>${bundled(".css")}</style>`,
    script: `<script type="module">${inlineScript(bundled(".js"))}</script>`,
    licences: `<!--\nThis page includes the following libraries.\n\n${licencesIn(metafile)}\n-->`,
  };
  const page = read(folder, "index.html").replace(/<!-- (style|script|licences) -->/g, (_, part) => parts[part]);
  // A browser hashes inline code after turning CRLF into LF.
  writeFileSync(`judge/reports/assets/${name}.html`, page.replaceAll("\r\n", "\n"));
}

/** The script that a report's own file holds. */
async function bundlePlayer() {
  const { outputFiles, metafile } = await bundle({ main: "web/browser/playback/main.tsx" });
  const script = `${inlineScript(outputFiles[0].text)}/*\n${licencesIn(metafile)}\n*/`;
  writeFileSync("judge/reports/assets/player.js", script.replaceAll("\r\n", "\n"));
}

export async function buildPage() {
  await Promise.all([
    bundlePlayer(),
    bundlePage("page", "web/browser", "main"),
    bundlePage("interview", "web/browser/interview", "interview"),
  ]);
}
