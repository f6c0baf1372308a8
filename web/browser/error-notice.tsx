import type { JSX } from "preact";
import { printable } from "../../judge/text/printable.js";
import type { Action } from "./use-action.js";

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

/** For a change that failed. It says `title`, such as "It was not changed", only where that is certain. */
export function ChangeFailure({
  title,
  action,
}: {
  title: string;
  action: Pick<Action, "error" | "isUnknown">;
}): JSX.Element | null {
  const { error, isUnknown } = action;
  if (error === undefined) return null;
  if (!isUnknown) return <ErrorNotice title={title} cause={error} />;
  const cause = `${sentence(error)} It is safe to try again: nothing is done twice.`;
  return <ErrorNotice title="It is not known whether that was done" cause={cause} />;
}
