import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { gradedLabels } from "../../../judge/languages/other.js";
import { verdictLabels } from "../../../judge/reports/verdict-labels.js";
import { onSubmit, SelectField, TextField } from "../fields.js";
import { listAddress } from "../list-place.js";
import { taskLabels } from "../task-labels.js";

export type Filter = Readonly<Record<"candidate" | "language" | "verdict" | "task", string>>;

export function filterOf(query: URLSearchParams): Filter {
  const field = (name: keyof Filter): string => query.get(name) ?? "";
  return { candidate: field("candidate"), language: field("language"), verdict: field("verdict"), task: field("task") };
}

export function Filters({ filter, onApply }: { filter: Filter; onApply: () => void }): JSX.Element {
  const [candidate, setCandidate] = useState(filter.candidate);
  useEffect(() => setCandidate(filter.candidate), [filter.candidate]);
  const apply = (changes: Partial<Filter>): void => {
    location.hash = listAddress("records", { ...filter, candidate: candidate.trim(), ...changes });
    onApply();
  };
  return (
    <form class="filters" onSubmit={onSubmit(() => apply({}))}>
      <TextField
        label="Candidate"
        type="search"
        placeholder="A part of the name"
        value={candidate}
        onChange={setCandidate}
      />
      <SelectField<string>
        label="Language"
        value={filter.language}
        options={{ "": "Any", ...gradedLabels }}
        onChange={(language) => apply({ language })}
      />
      <SelectField<string>
        label="Verdict"
        value={filter.verdict}
        options={{ "": "Any", ...verdictLabels }}
        onChange={(verdict) => apply({ verdict })}
      />
      <SelectField<string>
        label="Task"
        value={filter.task}
        options={{ "": "Any", ...taskLabels }}
        onChange={(task) => apply({ task })}
      />
      <button type="submit">Filter</button>
    </form>
  );
}
