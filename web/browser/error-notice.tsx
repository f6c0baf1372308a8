import type { JSX } from "hono/jsx/jsx-runtime";
import { printable } from "../../judge/text/printable.js";

interface ErrorNoticeProps {
  /** What could not be done. */
  readonly title: string;
  readonly cause: string;
  readonly retry?: () => void;
}

/** The judge's own messages are written to follow a colon. */
function sentence(cause: string): string {
  return cause.endsWith(".") ? cause : `${cause.charAt(0).toUpperCase()}${cause.slice(1)}.`;
}

export function ErrorNotice({ title, cause, retry }: ErrorNoticeProps): JSX.Element {
  return (
    <div class="notice bad" role="alert">
      <p>
        <strong>{title}.</strong> {printable(sentence(cause))}
      </p>
      {retry && (
        <button type="button" onClick={retry}>
          Try again
        </button>
      )}
    </div>
  );
}
