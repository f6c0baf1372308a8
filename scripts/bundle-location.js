// Stands in for `import.meta.url` in the Lambda bundles. The judge finds its assets and packages from judge/.
import { join } from "node:path";
import { pathToFileURL } from "node:url";

// A bundle is in handlers/ of its zip. Run offline, it is under .esbuild/ in the checkout, which has the files.
const root = join(__dirname, "..").replace(/[\\/]\.esbuild[\\/]\.build$/, "");

export const bundleLocation = pathToFileURL(join(root, "judge/installation/assets.js")).href;
