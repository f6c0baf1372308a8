import { expect } from "vitest";
import { standingsAmong, standingsIn } from "../../../judge/ranks/standing.js";
import { growthOf } from "../reports/samples.js";
import { done } from "./stores.js";

/** An accepted record that took `ratio` times as long as the reference. */
export function measured(n, ratio, { time = "linear", space = "linear", toolchain = "none", ...submission } = {}) {
  const record = done(n, "accepted", submission);
  const growth = { ...growthOf(time, 1, ratio), ratioRange: { low: ratio / 1.1, high: ratio * 1.1 } };
  return { ...record, report: { ...record.report, toolchain, growth, space: { class: space, bytesPerCharacter: 0 } } };
}

export async function listAll(store, filter = {}, limit = 100) {
  const records = [];
  let cursor: string | undefined;
  do {
    const page = await store.list({ ...filter, limit, cursor });
    records.push(...page.records);
    cursor = page.next;
  } while (cursor !== undefined);
  return records;
}

/** Holds the store's tallies and filters to what its plain list shows, and gives that list. */
export async function expectInStep(store, filters = []) {
  const records = await listAll(store);
  const reports = records.map(({ report }) => report);
  const [kept, counted] = [standingsIn(store), await standingsAmong(ReadableStream.from(reports))];
  expect(await Promise.all(reports.map(kept))).toEqual(await Promise.all(reports.map(counted)));
  for (const filter of filters) {
    const matches = ({ submission, report }) =>
      Object.entries(filter).every(([name, value]) => ({ ...submission, verdict: report?.verdict })[name] === value);
    expect(await listAll(store, filter)).toEqual(records.filter(matches));
  }
  return records;
}
