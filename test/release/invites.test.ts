import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createClient, createInterviewClient } from "../../client/index.js";
import { openApp, TOKEN } from "../handlers/app.js";
import { historyHash } from "./pin-invites.js";
import { releases } from "./released.js";

describe.each(releases.filter(({ interviews }) => interviews))("release $version", (release) => {
  const { now, invites } = release.interviews;
  const all = Object.values(invites);

  /** Today's app on the release's store, with the clock stopped where the release left it. */
  async function upgrade(open) {
    vi.useFakeTimers({ toFake: ["Date"], now });
    onTestFinished(() => void vi.useRealTimers());
    const { app } = await openApp({ store: await open() });
    const direct = { retries: 0, fetch: (url, init) => app.request(url, init) };
    return {
      interviewer: createClient({ url: "http://localhost", token: TOKEN, ...direct }),
      candidateOf: ({ url }) => createInterviewClient({ url, ...direct }),
    };
  }

  test("the pinned invites have each of the release's statuses", () => {
    const statuses = release
      .facts("routes")
      .flatMap((fact) => fact.match(/(?<=^GET \/invites query\.status can be ).*/) ?? []);
    expect(new Set(all.map(({ view }) => view.status))).toEqual(new Set(statuses));
  });

  describe.each(Object.entries(release.inviteStores))("its %s store", (_, open) => {
    test("shows each invite whole, to the interviewer and through the link that was sent", async () => {
      const { interviewer, candidateOf } = await upgrade(open);
      for (const invite of all) {
        expect(await interviewer.getInvite(invite.view.id)).toMatchObject(invite.view);
        expect(await candidateOf(invite).view()).toMatchObject(invite.candidateView);
        if (invite.history) expect(await historyHash(interviewer, invite.view.id)).toBe(invite.history);
      }
    });

    test("lists the invites by status and by name", async () => {
      const { interviewer } = await upgrade(open);
      const newestFirst = all.map(({ view }) => view).reverse();
      for (const { status, candidate } of newestFirst) {
        for (const [field, value] of Object.entries({ status, candidate })) {
          const { items } = await interviewer.listInvites({ [field]: value });
          const wanted = newestFirst.filter((view) => view[field] === value);
          expect(items.map(({ id }) => id)).toEqual(wanted.map(({ id }) => id));
        }
      }
    });

    test("lets an open interview go on to its submission, and an unused one start", async () => {
      const { interviewer, candidateOf } = await upgrade(open);
      const { draft, id } = invites.started.view;
      const source = `${draft.source}# After the upgrade.\n`;
      await candidateOf(invites.started).submit({ ...draft, source });
      expect(await interviewer.get(id)).toMatchObject({ status: "queued", source });
      expect(await candidateOf(invites.invited).start()).toMatchObject({ status: "started" });
    });

    test("extends or reopens each invite", async () => {
      const { interviewer, candidateOf } = await upgrade(open);
      for (const invite of all) {
        const { id, minutes, draft, status, startedAt } = invite.view;
        // One that expired unused is only made usable again.
        const added = status === "expired" && !startedAt ? 0 : 10;
        expect((await interviewer.amendInvite(id, { addMinutes: 10 })).minutes).toBe(minutes + added);
        const started = await candidateOf(invite).start();
        expect(Date.parse(started.deadline) - now).toBeGreaterThanOrEqual(600_000);
        expect(started.draft).toEqual(draft);
      }
    });

    test("deletes each invite with its record", async () => {
      const { interviewer } = await upgrade(open);
      for (const { view } of all) expect(await interviewer.deleteInvite(view.id)).toBe(true);
      expect([(await interviewer.listInvites()).items, (await interviewer.list()).items]).toEqual([[], []]);
    });
  });
});
