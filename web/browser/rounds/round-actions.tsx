import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { RoundView } from "../../../client/rounds.js";
import { MAX_WEIGHT, weightOf } from "../../../judge/ranks/weights.js";
import { PART_POINTS, partNames } from "../../../judge/rules/score-parts.js";
import { Ask } from "../amend-buttons.js";
import { changing } from "../api.js";
import { Confirm } from "../confirm.js";
import { DeleteButton } from "../delete-button.js";
import { numberIn, TextField } from "../fields.js";
import { May } from "../signed-in.js";
import { keepLinks } from "./links.js";

interface ActionProps {
  readonly round: RoundView;
  readonly onChange: () => void;
}

const labelOf = (part: string): string => part.charAt(0).toUpperCase() + part.slice(1);

function WeightsButton({ round: { id, weights }, onChange }: ActionProps): JSX.Element {
  const current = () => partNames.map((part) => String(weightOf(part, weights)));
  const [typed, setTyped] = useState(current);
  async function save(): Promise<void> {
    const all = partNames.map(
      (part, i) => [part, numberIn(labelOf(part), typed[i] ?? "", MAX_WEIGHT, { mayBeZero: true })] as const,
    );
    await changing().amendRound(id, {
      weights: Object.fromEntries(all.filter(([part, weight]) => weight !== PART_POINTS[part])),
    });
    onChange();
  }
  return (
    <Confirm
      label="Weights"
      kind="small"
      question="Weigh the parts of the score"
      yes="Save the weights"
      no="Cancel"
      busy="Saving…"
      failed="They were not changed"
      onOpen={() => setTyped(current())}
      act={save}
    >
      <div class="weights">
        {partNames.map((part, i) => (
          <TextField
            label={labelOf(part)}
            required
            value={typed[i] ?? ""}
            onChange={(text) => setTyped(typed.with(i, text))}
          />
        ))}
      </div>
      <p class="quiet">Scores are scaled to 100, and nothing is graded again. A mark given by hand stays as it is.</p>
    </Confirm>
  );
}

export function RoundActions({ round, onChange }: ActionProps): JSX.Element {
  const { id, name, rows } = round;
  const unopened = rows.filter(({ invite }) => invite?.status === "invited" && !invite.isOpened).length;
  return (
    <>
      <May least="interviewer">
        <Ask
          label="Rename"
          question="Rename the round"
          field="New name"
          initial={name}
          yes="Save the name"
          act={(typed) => changing().amendRound(id, { name: typed.trim() }).then(onChange)}
        />
        <WeightsButton round={round} onChange={onChange} />
        {unopened > 0 && (
          <Confirm
            label="New links"
            kind="small"
            question={`Make new links for the ${unopened === 1 ? "one person who has" : `${unopened} people who have`} not opened theirs?`}
            yes="Make them"
            no="Cancel"
            busy="Making them…"
            failed="They were not made"
            act={(once) => changing().relinkRound(id, once).then(keepLinks).then(onChange)}
          >
            <p>Their earlier links stop working, so send them the new ones.</p>
          </Confirm>
        )}
      </May>
      <DeleteButton thing={`the round ${name}`} remove={(judge) => judge.deleteRound(id)} back="#/rounds">
        Everyone in it goes: their links, code, reports, marks and notes.
      </DeleteButton>
    </>
  );
}
