// The ways to correct one person's result. A record's page, an invite's and an entry's all offer them.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ChangeOptions } from "../../../client/connection.js";
import type { EntryView } from "../../../client/rounds.js";
import { type LanguageId, languageLabels } from "../../../judge/languages/catalogue.js";
import { OTHER } from "../../../judge/languages/other.js";
import type { Report } from "../../../judge/schema/report.js";
import { printableLine } from "../../../judge/text/printable.js";
import { changing, judge } from "../api.js";
import { Confirm } from "../confirm.js";
import { CheckField, numberIn, SelectField, TextField } from "../fields.js";
import { usePolled } from "../records/use-polled.js";
import { recordAddress, roundAddress } from "../route.js";
import { May } from "../signed-in.js";

/** A person's row. Reading it reads their whole round, so that is done again only when `subject` changes. */
export function useEntry(id: string, subject: unknown): { entry?: EntryView; reload(): void } {
  const { value, retry } = usePolled(
    JSON.stringify(subject ?? null),
    () => judge().getEntry(id),
    () => false,
  );
  return { entry: value, reload: retry };
}

interface EntryProps {
  readonly id: string;
  readonly entry: EntryView;
  readonly onChange: () => void;
}

function MarkButton({ id, entry: { counted }, onChange }: EntryProps): JSX.Element {
  const [points, setPoints] = useState("");
  const [reason, setReason] = useState("");
  function open(): void {
    setPoints(String(counted?.mark?.points ?? ""));
    setReason(counted?.mark?.reason ?? "");
  }
  async function save(): Promise<void> {
    const isCleared = points.trim() === "" && counted?.mark !== undefined;
    const mark = isCleared
      ? null
      : { points: numberIn("Points", points, 100, { mayBeZero: true }), reason: reason.trim() };
    if (mark?.reason === "") throw new Error("Give a reason for the mark.");
    await changing().amendEntry(id, { mark }).then(onChange);
  }
  return (
    <Confirm
      label="Mark"
      kind="small"
      question="Give a score by hand"
      yes="Save the mark"
      no="Cancel"
      busy="Saving…"
      failed="It was not marked"
      onOpen={open}
      act={save}
    >
      <TextField label="Points, of 100" value={points} onChange={setPoints} />
      <TextField label="Reason" value={reason} onChange={setReason} />
      <p class="quiet">
        The judge’s own score stays beside it. The reason is shown with it, in the candidate’s feedback too.
        {counted?.mark && " To take the mark away, leave the points empty."}
      </p>
    </Confirm>
  );
}

function RejudgeButton({ report }: { report: Report }): JSX.Element {
  const initial = () => ({
    language: report.language as LanguageId,
    entry: (report.entryNamed && report.entry) || "",
    allowSlow: report.allowSlow,
    count: true,
  });
  const [terms, setTerms] = useState(initial);
  async function send(once: ChangeOptions): Promise<void> {
    const { language, entry, ...rest } = terms;
    const request = {
      ...rest,
      entry: entry.trim() || undefined,
      language: language === report.language ? undefined : language,
    };
    location.hash = recordAddress((await changing().rejudge(report.id, request, once)).id);
  }
  return (
    <Confirm
      label="Rejudge"
      kind="small"
      question="Grade it again"
      yes="Grade it again"
      no="Cancel"
      busy="Sending…"
      failed="It was not rejudged"
      onOpen={() => setTerms(initial())}
      act={send}
    >
      <SelectField
        label="Language"
        value={terms.language}
        options={languageLabels}
        onChange={(language) => setTerms({ ...terms, language })}
      />
      <TextField
        label="Function to call"
        placeholder="Found from the source"
        value={terms.entry}
        onChange={(entry) => setTerms({ ...terms, entry })}
      />
      <CheckField
        label="Allow slow solutions"
        value={terms.allowSlow}
        onChange={(allowSlow) => setTerms({ ...terms, allowSlow })}
      />
      <CheckField
        label="The new result counts"
        value={terms.count}
        onChange={(count) => setTerms({ ...terms, count })}
      />
      <p class="quiet">It gets the same cases. The first result is kept either way.</p>
    </Confirm>
  );
}

function MoveButton({ id, entry, onChange }: EntryProps): JSX.Element {
  const [names, setNames] = useState<readonly string[]>([]);
  const [round, setRound] = useState("");
  async function open(): Promise<void> {
    setRound("");
    // Without them a name can still be typed.
    const { items = [] } =
      (await judge()
        .listRounds()
        .catch(() => undefined)) ?? {};
    setNames(items.filter((other) => other.id !== entry.round?.id).map(({ name }) => name));
  }
  return (
    <Confirm
      label="Move"
      kind="small"
      question="Move into another round"
      yes="Move it"
      no="Cancel"
      busy="Moving…"
      failed="It was not moved"
      onOpen={open}
      act={() => changing().amendEntry(id, { round: round.trim() }).then(onChange)}
    >
      <TextField label="The round’s name" required value={round} onChange={setRound} suggestions={names} />
      <p class="quiet">An interview that has not ended takes the round’s seed and terms. A result stays as it is.</p>
    </Confirm>
  );
}

/** `report` is the one on the page, if there is one. */
export function EntryActions({ report, ...props }: EntryProps & { readonly report?: Report }): JSX.Element {
  const { round } = props.entry;
  return (
    <>
      {round && <a href={roundAddress(round.id)}>Round {printableLine(round.name)}</a>}
      <May least="interviewer">
        {report && report.language !== OTHER && <RejudgeButton report={report} />}
        <MarkButton {...props} />
        <MoveButton {...props} />
      </May>
    </>
  );
}
