import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { useCell } from "../cell.js";
import { ErrorNotice } from "../error-notice.js";
import { Expired, LateText, Submitted } from "./ended.js";
import { CardScreen } from "./frame.js";
import { refresh, type Session, session } from "./session.js";
import { Welcome } from "./welcome.js";
import { Workspace } from "./workspace.js";

const SCREENS = { invited: Welcome, started: Workspace, submitted: Submitted, expired: Expired };

function screen({ view, invalid, error }: Session): JSX.Element {
  if (invalid) {
    return (
      <CardScreen key="invalid" title="This link does not work">
        <p class="quiet">
          It may have been cut short on its way, so try copying all of it from your invitation. If that does not help,
          the link was replaced or withdrawn, and the person who invited you can send a new one.
        </p>
        <LateText isLinkGone />
      </CardScreen>
    );
  }
  if (view === undefined) {
    return (
      <CardScreen key="opening" title="Opening your interview">
        {error ? (
          <ErrorNotice title="It has not opened yet" cause={error} retry={refresh} />
        ) : (
          <p class="quiet" role="status">
            <span class="spinner" /> One moment…
          </p>
        )}
      </CardScreen>
    );
  }
  const Screen = SCREENS[view.status];
  return <Screen key={view.status} view={view} />;
}

export function App(): JSX.Element {
  const current = useCell(session);
  const place = current.invalid ? "invalid" : current.view?.status;
  const isFirst = useRef(true);
  // A new screen is read from its heading, by the eye and by a screen reader alike.
  useEffect(() => {
    if (place === undefined) return;
    const heading = document.querySelector("h1");
    document.title = `${heading?.textContent} · Coding interview`;
    scrollTo(0, 0);
    if (!isFirst.current) heading?.focus({ preventScroll: true });
    isFirst.current = false;
  }, [place]);
  return screen(current);
}
