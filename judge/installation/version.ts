import { loadPackage } from "./packages.js";

export function packageVersion(): string {
  return loadPackage<{ version: string }>("lbs-judge/package.json").version;
}
