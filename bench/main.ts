// Runs the benchmarks named, or all, one after another and each in a process of its own.
import { spawnSync } from "node:child_process";
import { availableParallelism, cpus } from "node:os";
import { fileURLToPath } from "node:url";

const BENCHMARKS = [
  "lbsl",
  "solve-file",
  "paper-table",
  "judge-speed",
  "programs",
  "reading",
  "space",
  "service",
  "endpoint",
  "interviews",
  "suite-strength",
  "mutants",
  "growth",
  "ratio",
  "container",
  "records",
  "records-dynamodb",
  "rounds",
  "classes",
];

const named = process.argv.slice(2);
const unknown = named.filter((name) => !BENCHMARKS.includes(name));
if (unknown.length > 0) {
  console.error(`No benchmark is named ${unknown.join(", ")}. There are: ${BENCHMARKS.join(", ")}.`);
  process.exit(2);
}

console.log(
  `Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}, ${process.platform}`,
);
for (const name of named.length > 0 ? named : BENCHMARKS) {
  const script = fileURLToPath(new URL(`${name}.js`, import.meta.url));
  if (spawnSync(process.execPath, [script], { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}
