// Every state in which an engine cannot grade. None of them may become a verdict.

import { expect, onTestFinished, test, vi } from "vitest";
import { Container } from "../../../judge/container/container.js";
import { findEngine } from "../../../judge/container/engine.js";
import { IMAGE_REPOSITORY, imageName } from "../../../judge/container/image.js";
import { createMachineRunner } from "../../../judge/container/machine-runner.js";
import { grade } from "../../../judge/grading/grade.js";
import { jsonLines, lbs } from "../../cli/lbs.js";
import { scratch } from "../../scratch.js";
import { firstQuick, SLOW } from "../../tiers.js";
import { outcome } from "../grading/graded.js";
import { mockEngine } from "./engines.js";

const STOPPED = { images: "echo 'Cannot connect to the daemon.' >&2; exit 1" };
const OLD = { images: `echo ${IMAGE_REPOSITORY}:0123456789ab` };
/** Answers each call with `reply`. */
const replying = (reply) => ({
  run: `while read -r line; do [ -z "$line" ] || echo "\${line%%,*}"',"reply":${reply}}'; done`,
});
const AVAILABLE = replying('{"available":true,"toolchain":"Java 21","sandbox":"container"}');

function onPath(bin, engine = "") {
  vi.stubEnv("PATH", bin);
  vi.stubEnv("LBS_ENGINE", engine);
  onTestFinished(vi.unstubAllEnvs);
}

const gradeJava = () =>
  grade(
    { language: "java", source: "class A {}", file: "A.java", candidate: "test", seed: "test" },
    createMachineRunner({ sandbox: "container" }),
  );

firstQuick([
  [
    "is stopped",
    STOPPED,
    /docker is installed, but its engine does not answer \(Cannot connect to the daemon\.\)\. Start it/,
  ],
  ["has no image", { images: ":" }, /image for docker has not been built\. Run `lbs image`/],
  ["has another version's image", OLD, /built for another version of the judge\. Run `lbs image` again/],
  [
    "cannot start a container",
    { run: "echo 'no cgroup' >&2; exit 125" },
    /docker could not start a container \(no cgroup\)/,
  ],
  ["sends what is no reply", { run: "echo hello; cat >/dev/null" }, /sent what is no reply \(hello\)/],
  ["answers a call that was not made", { run: `echo '{"id":"1"}'; cat >/dev/null` }, /sent what is no reply/],
  ["sends a reply of the wrong shape", AVAILABLE, /reply was not valid, at status/],
  [
    "loses the container",
    { run: AVAILABLE.run.replace("do [", 'do case $line in *\\"open\\"*) exit 137;; esac; [') },
    /ended in the middle of the grading \(exit code 137\)/,
  ],
])("an engine that %s gives no verdict, and nothing is pulled or built", async ([, verbs, message]) => {
  const docker = mockEngine("docker", verbs);
  onPath(docker.bin);
  const report = await gradeJava();
  expect(outcome(report)).toMatch(/^judge_error/);
  expect(report.error.message).toMatch(message);
  expect([...docker.calls("pull"), ...docker.calls("build")]).toEqual([]);
  for (const call of docker.calls("run")) expect(call).toContain("--pull=never");
});

test("the engine that has the image is chosen, unless LBS_ENGINE names one", async () => {
  const { bin } = mockEngine("docker", OLD);
  mockEngine("podman", {}, bin);
  onPath(bin);
  expect(await findEngine(imageName)).toMatchObject({ name: "podman", isPodman: true });
  onPath(bin, "docker");
  expect(await findEngine(imageName)).toMatchObject({ name: "docker", isPodman: false });
  onPath(bin, "lxc");
  await expect(findEngine(imageName)).rejects.toThrow('LBS_ENGINE is "lxc": it must be docker or podman');
});

test("a stopped engine does not hide one that works", SLOW, async () => {
  const { bin } = mockEngine("docker", STOPPED);
  mockEngine("podman", { images: ":" }, bin);
  onPath(bin);
  expect(await findEngine(imageName)).toMatchObject({ name: "podman", images: [] });
});

test("a runner notices an engine that was started after it refused", SLOW, async () => {
  const { bin } = mockEngine("docker", STOPPED);
  onPath(bin);
  vi.useFakeTimers({ toFake: ["setTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const runner = createMachineRunner({ sandbox: "container" });
  expect(await runner.availability("java")).toMatchObject({ available: false });
  mockEngine("docker", AVAILABLE, bin);
  vi.advanceTimersByTime(60_000);
  expect(await runner.availability("java")).toMatchObject({ available: true, sandbox: "container" });
});

test("a container that does not answer is removed, by the judge's own clock", SLOW, async () => {
  const docker = mockEngine("docker", { run: "cat >/dev/null" });
  onPath(docker.bin);
  const container = new Container(await findEngine(imageName), imageName(), 1);
  await expect(container.ask({ action: "close", session: "" }, 1)).rejects.toThrow("did not answer in time");
  await expect.poll(() => docker.calls("rm")).toEqual([expect.stringMatching(/^rm --force lbs-judge-/)]);
});

test("the refusal of a file and doctor both point to `lbs image`", SLOW, async () => {
  const env = { PATH: mockEngine("docker", { images: ":" }).bin, LBS_ENGINE: "" };
  const refused = await lbs(["judge", "examples/wrong/reads-before-start.c"], { env });
  expect(refused).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining("Run `lbs image`") });
  expect((await lbs(["doctor"], { env })).stdout).toMatch(/^container: .*\n +missing .*Run `lbs image`/m);
});

test("where the image is outdated, the embedded sandbox grades and says so", SLOW, async () => {
  const env = { PATH: mockEngine("docker", OLD).bin, LBS_ENGINE: "" };
  const { stdout } = await lbs(["judge", "examples/wrong/one-sweep.js", "--json"], { env });
  const notes = [expect.stringContaining("Run `lbs image` again")];
  expect(jsonLines(stdout)).toMatchObject([{ sandbox: "embedded", verdict: "wrong_answer", notes }]);
});

test("`lbs image` shows the engine's progress, hands it flags, and fails with it", SLOW, async () => {
  const docker = mockEngine("docker", { build: "echo 'STEP 1'; exit 7" });
  const env = { PATH: docker.bin, LBS_ENGINE: "" };
  const { code, stdout, stderr } = await lbs(["image", "--base", "mine", "--", "--no-cache"], { env });
  expect([code, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/STEP 1\nlbs: docker did not build the image \(exit code 7\)/);
  expect(docker.calls("build")).toEqual([
    `build --tag ${imageName()} --build-arg BASE=mine --build-arg MICROMAMBA=mine --no-cache ${process.cwd()}`,
  ]);
});

test("`lbs image` with no engine says what to install", SLOW, async () => {
  const { code, stderr } = await lbs(["image"], { env: { PATH: scratch(), LBS_ENGINE: "" } });
  expect([code, stderr]).toEqual([2, expect.stringContaining("neither Docker nor Podman is installed")]);
});

test("the image's name follows the code, and not where it lies", () => {
  const build = { Dockerfile: "", ".dockerignore": "", ".ci/install-toolchains": "", "package.json": "" };
  const files = {
    ...build,
    "dist/core/a.js": "",
    "dist/handlers/a.js": "",
    "dist/node_modules/a.js": "",
    "dist/vendor/a.js": "",
    "dist/judge/b/c.js": "1",
  };
  const name = (changes) => imageName(scratch({ ...files, ...changes }));
  expect(name({ "docs/a.md": "" })).toBe(name({}));
  expect(new Set([{}, { "dist/judge/b/c.js": "2" }, { Dockerfile: "FROM x" }].map(name)).size).toBe(3);
});
