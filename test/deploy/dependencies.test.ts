// What a user installs. .ci/check-package measures a real install.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const read = (name) => JSON.parse(readFileSync(name, "utf8"));
const packages = Object.entries(read("package-lock.json").packages).filter(([path]) => path !== "");

test("an install runs no script of a dependency", () => {
  expect(packages.filter(([, { dev, hasInstallScript }]) => !dev && hasInstallScript)).toEqual([]);
});

test("the AWS SDK is bundled and not installed, at versions that run on Node 20", () => {
  const sdk = packages.filter(([path]) => /^node_modules\/@(aws-sdk|smithy)\/[^/]+$/.test(path));
  expect(sdk.length).toBeGreaterThan(3);
  for (const [path, { dev, engines }] of sdk) {
    expect(dev, path).toBe(true);
    expect(engines.node, path).toMatch(/^>=(14|16|18|20)\.0\.0$/);
  }
});
