import { readFileSync } from "node:fs";
import { expect, it } from "vitest";

it("names the same region and stage in each of the manual's commands, or they would reach different stacks", () => {
  const commands = ["guides/endpoint", "reference/deployment"]
    .map((page) => readFileSync(`docs/${page}.md`, "utf8"))
    .join()
    .match(/serverless (deploy|remove).*/g);
  expect(commands.length).toBeGreaterThan(2);
  expect(commands.filter((command) => !command.includes("--region eu-west-1 --stage prod"))).toEqual([]);
});
