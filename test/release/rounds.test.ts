// Earlier releases stored no rounds. What shared a seed and a task appears as one.
import { describe, expect, test } from "vitest";
import { openRounds } from "../handlers/rounds/setup.js";
import { SLOW } from "../tiers.js";
import { releases } from "./released.js";

async function roundsIn(open) {
  const { judge } = await openRounds(async () => ({ store: await open() }));
  const { items } = await judge.listRounds();
  return { judge, rounds: await Promise.all(items.map(({ id }) => judge.getRound(id))) };
}

describe.each(releases)("release $version", SLOW, ({ records, recordStores, interviews, inviteStores }) => {
  test.for(Object.entries(recordStores))(
    "the records in its %s store are in their round, one row a person",
    async ([, open]) => {
      const { judge, rounds } = await roundsIn(open);
      const people = new Set(records.map(({ submission }) => submission.candidate));
      // Release 3's one record of the segment task was never in a round.
      expect(rounds).toMatchObject([
        { name: "pin", seed: "pin", task: "length", suiteVersion: 1, people: people.size },
      ]);
      for (const { id, submission } of records)
        expect((await judge.get(id)).round?.name).toBe(submission.task === "segment" ? undefined : "pin");
      await judge.deleteRound(rounds[0].id);
      expect((await judge.list({ task: "length" })).items).toEqual([]);
    },
  );

  test.for(interviews ? Object.entries(inviteStores) : [])(
    "the invites in its %s store are in their rounds",
    async ([, open]) => {
      const { judge, rounds } = await roundsIn(open);
      const views = Object.values(interviews.invites).map(({ view }) => view);
      const placed = rounds.flatMap(({ task, rows }) =>
        rows.map(({ invite, candidate }) => [task, invite.id, candidate]),
      );
      expect(placed.sort()).toEqual(views.map(({ task = "length", id, candidate }) => [task, id, candidate]).sort());
      const { id, round } = await judge.invite({ candidate: "later", seed: "pin" });
      expect([round.name, (await judge.getRound(round.id)).suiteVersion, (await judge.getEntry(id)).round]).toEqual([
        "pin",
        1,
        round,
      ]);
    },
  );
});
