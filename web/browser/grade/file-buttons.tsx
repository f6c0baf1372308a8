import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { ChosenFile } from "./read-files.js";

interface FileButtonsProps {
  readonly verb: string;
  readonly kind?: string;
  readonly isReading?: boolean;
  readonly onChosen: (files: ChosenFile[]) => void;
}

/** Every browser has this attribute, but Preact's types do not. */
const CHOOSES_FOLDER = { webkitdirectory: true };

/** One for files, and one for a folder. */
export function FileButtons({ verb, kind, isReading, onChosen }: FileButtonsProps): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);
  const folderChooser = useRef<HTMLInputElement>(null);
  const chosen = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    onChosen([...(input.files ?? [])].map((file) => ({ path: file.webkitRelativePath || file.name, file })));
    // So that choosing the same file again counts as a change.
    input.value = "";
  };
  return (
    <>
      <button type="button" class={kind} onClick={() => chooser.current?.click()}>
        {isReading ? "Reading…" : `${verb} files…`}
      </button>
      <button type="button" class={kind} onClick={() => folderChooser.current?.click()}>
        {verb} a folder…
      </button>
      <input type="file" multiple hidden ref={chooser} onChange={chosen} />
      <input type="file" {...CHOOSES_FOLDER} hidden ref={folderChooser} onChange={chosen} />
    </>
  );
}
