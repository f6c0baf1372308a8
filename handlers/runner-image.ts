// The container image's entry point. With --prepare, it checks each language and fills $LBS_CACHE instead.
import { languageIds, languages } from "../judge/languages/catalogue.js";
import { createLocalRunner } from "../judge/runners/local.js";
import { serveInvocations } from "./aws/runtime-api.js";
import { setting } from "./aws/settings.js";
import { handler } from "./runner.js";

if (process.argv[2] === "--prepare") {
  // It needs our solutions, which the finished image lacks.
  const { selfTest } = await import("../judge/runners/self-test.js");
  const runner = createLocalRunner({ sandbox: "none" });
  for (const language of languageIds) {
    const result = await selfTest(runner, language);
    console.log(`${language}: ${result.status === "ok" ? result.toolchain : result.reason}`);
    // A toolchain from outside Debian is left out where the base image cannot install it.
    const isLeftOut =
      result.status === "unavailable" && !languages[language].debianPackage && !languages[language].embedded;
    if (result.status !== "ok" && !isLeftOut) process.exitCode = 1;
  }
} else {
  await serveInvocations(setting("AWS_LAMBDA_RUNTIME_API"), handler);
}
