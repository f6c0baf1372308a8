import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { reportOn, sqliteAt, stores } from "../../judge/records/stores.js";
import { scratch } from "../../scratch.js";
import { workJob } from "../jobs.js";
import { code, MINUTE, openInterviews } from "./setup.js";

async function expectGone({ store, judge }, { id, view }, run?) {
  expect(await store.get(id)).toBeUndefined();
  expect(await store.documents.get(`invite/${id}`)).toBeUndefined();
  if (run) expect(await store.documents.get(`run/${run}`)).toBeUndefined();
  expect((await judge.listInvites()).items.map((invite) => invite.id)).not.toContain(id);
  await expect(view()).rejects.toMatchObject({ status: 401 });
}

/** Has `between` happen just before the next call of a method whose argument fits. */
function interrupt(owner, method, fits, between) {
  const original = owner[method].bind(owner);
  const spy = vi.spyOn(owner, method).mockImplementation(async (argument) => {
    if (fits(argument)) {
      spy.mockRestore();
      await between();
    }
    return original(argument);
  });
}

describe.each(Object.entries(stores))("on %s", (name, open) => {
  const tags = name === "SQLite" ? [] : ["slow"];

  it.each(["deleteInvite", "delete"])(
    "%s removes it all, also while it is run and graded",
    { tags },
    async (method) => {
      const context = await openInterviews(open);
      const { started, judge, store, work } = context;
      const [candidate, other] = [await started(), await started()];
      const run = await candidate.startRun(code("x"));
      await candidate.submit(code("x"));
      const grade = async (record) => {
        await work(run, async () => {
          expect(await judge[method](candidate.id)).toBe(true);
          return { results: [], notes: [] };
        });
        return reportOn(record, "accepted");
      };
      await workJob("grading", candidate.id, { store, log: () => {}, leaseMs: MINUTE, grade });
      await expectGone(context, candidate, run);
      expect(await judge[method](candidate.id)).toBe(false);
      expect((await other.view()).status).toBe("started");
    },
  );

  it("a record or a run that was on its way into the store goes too", { tags }, async () => {
    const context = await openInterviews(open);
    const { started, judge, store, pass, settleDueInvites } = context;
    const [submitter, runner] = [await started(), await started()];
    interrupt(store, "add", Boolean, () => judge.deleteInvite(submitter.id));
    await submitter.submit(code("x"));
    expect(await store.get(submitter.id)).toBeUndefined();
    interrupt(
      store.documents,
      "put",
      ({ key }) => key.startsWith("run/"),
      () => judge.deleteInvite(runner.id),
    );
    await expect(runner.startRun(code("x"))).rejects.toMatchObject({ status: 401 });
    expect(await store.documents.due("runs", 10)).toEqual([]);
    pass(MINUTE);
    await settleDueInvites();
    await expectGone(context, submitter);
  });

  it("a deletion that was cut short is finished later", { tags }, async () => {
    const context = await openInterviews(open);
    const candidate = await context.started();
    const run = await candidate.startRun(code("x"));
    await candidate.submit(code("x"));
    vi.spyOn(context.store, "remove").mockRejectedValueOnce(new Error("killed"));
    await expect(context.judge.deleteInvite(candidate.id)).rejects.toMatchObject({ status: 500 });
    await expect(candidate.view()).rejects.toMatchObject({ status: 401 });
    context.pass(MINUTE);
    await context.settleDueInvites();
    await expectGone(context, candidate, run);
  });
});

it("nothing of an invite or a record stays readable in the SQLite file, earlier drafts included", async () => {
  const folder = scratch();
  const store = sqliteAt(join(folder, "records.db"));
  const { started, judge, work } = await openInterviews(() => ({ store }));
  const [candidate, other] = [await started({ candidate: "gone-name" }), await started({ candidate: "kept-name" })];
  for (const size of [2000, 1, 300]) {
    await candidate.saveDraft(code(`gone-draft-${size} `.repeat(size)));
    await other.saveDraft(code("kept-draft ".repeat(size)));
  }
  await work(await candidate.startRun(code("gone-run")));
  await candidate.submit(code("gone-submission"));
  const record = await judge.submit({ language: "python", source: "gone-source", candidate: "gone-sender" });
  // The log keeps the id, so this looks for the keys that end in it.
  const readable = () => {
    const bytes = readdirSync(folder).map((file) => readFileSync(join(folder, file), "latin1"));
    return new Set(bytes.join().match(new RegExp(`(gone|kept)-[a-z]{3}|printed-by|/${candidate.id}`, "g")));
  };
  expect([...readable()]).toEqual(
    expect.arrayContaining(["gone-nam", "gone-run", "gone-sub", "gone-sou", "printed-by"]),
  );
  await judge.deleteInvite(candidate.id);
  await judge.delete(record.id);
  expect(readable()).toEqual(new Set(["kept-nam", "kept-dra"]));
});
