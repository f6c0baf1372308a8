import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const read = (...path) => readFileSync(join(...path), "utf8");

/** The licence of each package that went into the bundle. Packages with the same text share one copy. */
export function licences(inputs) {
  const folders = inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const namesByText = new Map();
  for (const folder of new Set(folders.sort())) {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const { name, license } = JSON.parse(read(folder, "package.json"));
    if (!file && !license) throw new Error(`${folder} has no licence to go with its code`);
    const text = file ? read(folder, file).trim() : `Licensed under ${license}.`;
    namesByText.set(text, [...(namesByText.get(text) ?? []), name]);
  }
  return [...namesByText].map(([text, names]) => `${names.join(", ")}\n\n${text}`).join("\n\n\n");
}
