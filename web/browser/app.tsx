import { useEffect, useRef } from "hono/jsx/dom";
import type { JSX } from "hono/jsx/jsx-runtime";
import { useCell } from "./cell.js";
import { GradeView } from "./grade/grade-view.js";
import { InvitePage } from "./invites/invite-page.js";
import { InvitesView } from "./invites/invites-view.js";
import { RecordView } from "./records/record-view.js";
import { RecordsView } from "./records/records-view.js";
import { EntryPage } from "./rounds/entry-page.js";
import { RoundList } from "./rounds/round-list.js";
import { RoundPage } from "./rounds/round-page.js";
import { type Route, route } from "./route.js";
import { SuiteView } from "./suite-view.js";
import { access } from "./token.js";
import { TokenForm } from "./token-form.js";
import { TryView } from "./try-view.js";

const TABS = new Map([
  ["", "Grade"],
  ["invites", "Invites"],
  ["rounds", "Rounds"],
  ["records", "Records"],
  ["try", "Try a string"],
  ["suites", "Suites"],
]);

function view({ path: [tab = "", id], query }: Route, unlocked: boolean): JSX.Element {
  if (!TABS.has(tab) && !(tab === "entries" && id)) {
    return (
      <header class="intro">
        <h1>There is no such page</h1>
        <p>Choose one from the list above.</p>
      </header>
    );
  }
  if (tab === "try") return <TryView />;
  if (!unlocked) return <TokenForm />;
  if (tab === "rounds") return id ? <RoundPage key={id} id={id} find={query.get("find") ?? ""} /> : <RoundList />;
  if (tab === "entries" && id) return <EntryPage key={id} id={id} />;
  if (tab === "suites") return <SuiteView />;
  if (tab === "records") return id ? <RecordView key={id} id={id} /> : <RecordsView query={query} />;
  if (tab === "invites") return id ? <InvitePage key={id} id={id} /> : <InvitesView query={query} />;
  return <GradeView />;
}

export function App(): JSX.Element {
  const current = useCell(route);
  const unlocked = useCell(access).token !== undefined;
  const tab = current.path[0] === "entries" ? "rounds" : (current.path[0] ?? "");
  const place = `${current.path.join("/")} ${unlocked}`;
  const main = useRef<HTMLElement>(null);
  const firstPlace = useRef<string>(place);

  // As after following a link to another page: start at the top, for the eye and the keyboard alike.
  useEffect(() => {
    document.title = `${TABS.get(tab) ?? "Not found"} · lbs-judge`;
    if (firstPlace.current === place) return;
    firstPlace.current = "";
    scrollTo(0, 0);
    if (!main.current?.contains(document.activeElement)) main.current?.focus({ preventScroll: true });
  }, [place]);

  return (
    <>
      <header class="masthead">
        <div class="column">
          <span class="brand">
            <span aria-hidden="true">()</span> lbs-judge
          </span>
          <nav>
            {[...TABS].map(([name, label]) => (
              <a href={`#/${name}`} aria-current={name === tab ? "page" : "false"}>
                {label}
              </a>
            ))}
          </nav>
          {unlocked && (
            <button type="button" class="link" onClick={() => access.set({})}>
              Forget the token
            </button>
          )}
        </div>
      </header>
      <main class="column" tabindex={-1} ref={main}>
        {view(current, unlocked)}
      </main>
    </>
  );
}
