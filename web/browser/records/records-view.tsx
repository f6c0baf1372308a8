import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Filters, filterOf } from "./filters.js";
import { RecordList } from "./record-list.js";

export function RecordsView({ query }: { query: URLSearchParams }): JSX.Element {
  const filter = filterOf(query);
  // Pressing Filter reads the list again, even if no filter has changed.
  const [presses, setPresses] = useState(0);
  return (
    <>
      <header class="intro">
        <h1>Records</h1>
        <p>
          Every grading, newest first. <a href="#/rounds">Rounds</a> ranks people.
        </p>
      </header>
      <Filters filter={filter} onApply={() => setPresses(presses + 1)} />
      <RecordList key={JSON.stringify([filter, presses])} filter={filter} />
    </>
  );
}
