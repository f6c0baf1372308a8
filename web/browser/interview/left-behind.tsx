import type { JSX } from "preact";
import { useCell } from "../cell.js";
import { leftBehind } from "./autosave.js";
import { type Drafts, unsavedCodes } from "./drafts.js";
import { UnsavedCodes } from "./ended.js";
import { unsavedStore } from "./kept-work.js";

/** Offers the code that another tab of this browser could not save. */
export function LeftBehind({ drafts }: { drafts: Drafts }): JSX.Element {
  const entry = useCell(leftBehind);
  if (entry === undefined) return <div />;
  const settle = (act: () => void) => (): void => {
    act();
    leftBehind.set(undefined);
  };
  return (
    <div>
      <div class="notice warn left-behind" role="alert">
        <p>
          <strong>Another tab left code that was never saved.</strong> This browser keeps it until you choose.
        </p>
        <UnsavedCodes codes={unsavedCodes(entry.work)} label="That tab’s code" />
        <div class="row">
          <button
            type="button"
            class="small"
            onClick={settle(() => unsavedStore.move(entry, () => drafts.restore(entry.work)))}
          >
            Put it in the editor
          </button>
          <button type="button" class="small" onClick={settle(() => unsavedStore.remove(entry))}>
            Discard it
          </button>
        </div>
      </div>
    </div>
  );
}
