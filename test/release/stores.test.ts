import colors from "picocolors";
import { describe, expect, test } from "vitest";
import { reportSchema, roundCsv, roundHtml, roundJunit } from "../../judge/index.js";
import { reportText } from "../../judge/reports/terminal/report-text.js";
import { answerOf, openApp } from "../handlers/app.js";
import { listAll } from "../judge/records/measured.js";
import { release3, releases } from "./released.js";

const everyPage = (store, query) => listAll(store, query, 5);

describe.each(releases)("release $version", ({ facts, records, recordStores }) => {
  const done = records.filter(({ report }) => report);
  const [queued, killed] = records;

  test("the pinned records have each of the release's verdicts, and two that are unfinished", () => {
    const verdicts = facts("report-fields").flatMap((fact) => fact.match(/(?<=^report\.verdict can be ).*/) ?? []);
    expect(new Set(done.map(({ report }) => report.verdict))).toEqual(new Set(verdicts));
    expect([queued.status, killed.status]).toEqual(["queued", "running"]);
  });

  describe.each(Object.entries(recordStores))("the release's %s store", (_, open) => {
    test("gives each record whole, by its id, in pages and through each filter", async () => {
      const store = await open();
      for (const record of records) expect(await store.get(record.id)).toEqual(record);
      expect(await everyPage(store, {})).toEqual(records);
      const filters = {
        candidate: ({ submission }) => submission.candidate,
        language: ({ submission }) => submission.language,
        verdict: ({ report }) => report?.verdict,
      };
      for (const [filter, of] of Object.entries(filters)) {
        for (const value of new Set(done.map(of))) {
          const wanted = records.filter((record) => of(record) === value);
          expect(await everyPage(store, { [filter]: value }), `${filter} ${value}`).toEqual(wanted);
        }
      }
    });

    test("has its unfinished records graded, and takes new ones", async () => {
      const store = await open();
      expect((await store.waiting(10)).map(({ id }) => id)).toEqual([killed.id, queued.id]);
      const lease = { holder: "today", until: Date.now() + 3_600_000 };
      expect([await store.claim(killed.id, lease), await store.claim(queued.id, lease)]).toEqual([2, 1]);
      for (const { id } of [killed, queued]) expect(await store.finish(id, { ...done[0].report, id })).toBe(true);
      expect(await store.countUnfinished()).toBe(0);

      const createdAt = new Date(Date.parse(queued.createdAt) + 1000).toISOString();
      const later = { ...queued, id: "f".repeat(16), createdAt };
      expect(await store.add(later)).toBe(true);
      expect((await everyPage(store, {})).map(({ id }) => id)).toEqual([later, ...records].map(({ id }) => id));
    });
  });

  test("the release's reports are valid today, and every form shows them", () => {
    for (const { report, submission } of done) {
      expect(reportSchema.parse(report)).toEqual(report);
      const round = { seed: report.seed, graded: [{ report, source: submission.source }], passedOver: [] };
      const forms = [roundCsv, roundHtml, roundJunit].map((form) => form(round));
      for (const shown of [...forms, reportText(report, colors.createColors(false), true)]) {
        expect(shown).toContain(report.candidate);
        expect(shown).not.toMatch(/undefined|NaN/);
      }
    }
  });
});

test.each(Object.entries(release3.recordStores))(
  "a note on a record of release 3 is shown from %s",
  async (_, open) => {
    const { get } = await openApp({ store: await open() });
    expect(await answerOf(get(`/submissions/${release3.records.at(-1).id}`))).toMatchObject({
      note: "A note on a file.",
    });
  },
);
