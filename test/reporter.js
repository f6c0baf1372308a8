// Vitest counts a test of another tier as skipped. This reporter counts only those that skipped themselves, and says why.
import { DefaultReporter } from "vitest/node";

function tally(modules) {
  const results = modules.flatMap((module) => [...module.children.allTests()].map((test) => test.result()));
  const count = (wanted) => results.filter(({ state }) => state === wanted).length;
  const reasons = results.flatMap(({ state, note }) => (state === "skipped" && note) || []);
  return { passed: count("passed"), failed: count("failed"), reasons };
}

const countsText = ({ passed, failed, reasons }) => `${passed} passed, ${failed} failed, ${reasons.length} skipped`;

export default class TierReporter extends DefaultReporter {
  printTestModule(module) {
    const counts = tally([module]);
    if (counts.passed + counts.failed + counts.reasons.length === 0 && module.ok()) return;
    const seconds = (module.diagnostic().duration / 1000).toFixed(1);
    this.log(` ${module.ok() ? "ok  " : "FAIL"} ${module.relativeModuleId} (${countsText(counts)}) ${seconds} s`);
    // The whole errors come at the end, which may be minutes away.
    for (const test of module.children.allTests("failed"))
      this.log(`      ${test.name}: ${test.result().errors[0]?.message.slice(0, 300)}`);
  }

  reportTestSummary(_files, errors) {
    const modules = this.ctx.state.getTestModules();
    const counts = tally(modules);
    for (const reason of new Set(counts.reasons)) this.log(`Skipped: ${reason}`);
    // A file that does not load, or an error that no test caught, has failed too.
    const broken = modules.filter((module) => !module.ok() && tally([module]).failed === 0).length + errors.length;
    this.log(`\n${countsText({ ...counts, failed: counts.failed + broken })}`);
  }
}
