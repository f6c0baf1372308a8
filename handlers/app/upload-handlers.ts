import type { uploadRoutes } from "../../client/api/uploads.js";
import { notesText } from "../../judge/reports/notes.js";
import type { Graded, PassedOver } from "../../judge/reports/round.js";
import { withOneTask } from "../../judge/reports/round-rows.js";
import { notesOn } from "../../judge/rounds/notes.js";
import { roundFile } from "./files.js";
import type { Handlers } from "./handler.js";
import type { Service } from "./service.js";

export function uploadHandlers(service: Service): Handlers<typeof uploadRoutes> {
  const { store, readUploads } = service;
  return {
    "POST /uploads": ({ body: { files } }) =>
      readUploads(files.map(({ path, base64 }) => ({ path, bytes: Buffer.from(base64, "base64") }))),
    "POST /rounds": async ({ body: { seed, format, submissions, passedOver } }) => {
      const [graded, unfinished]: [Graded[], PassedOver[]] = [[], []];
      for (const { id, ...person } of submissions) {
        const { submission, report } = (await store.get(id)) ?? {};
        if (submission === undefined) continue;
        const { source, file, candidate } = submission;
        if (report) graded.push({ report, source, ...person, note: notesText(await notesOn(store, id)) });
        else unfinished.push({ file, candidate, ...person, kind: "skipped", reason: "is still being graded" });
      }
      return roundFile(service, withOneTask({ seed, graded, passedOver: [...unfinished, ...passedOver] }), format);
    },
  };
}
