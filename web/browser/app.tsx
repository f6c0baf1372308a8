import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Me } from "../../client/team.js";
import { backupText } from "../../judge/reports/team-wording.js";
import { mayActAs, type Role, type User } from "../../judge/rules/roles.js";
import { judge } from "./api.js";
import { useCell } from "./cell.js";
import { ErrorNotice } from "./error-notice.js";
import { GradeView } from "./grade/grade-view.js";
import { InvitePage } from "./invites/invite-page.js";
import { InvitesView } from "./invites/invites-view.js";
import { Loading } from "./placeholder.js";
import { RecordView } from "./records/record-view.js";
import { RecordsView } from "./records/records-view.js";
import { type Polled, usePolled } from "./records/use-polled.js";
import { EntryPage } from "./rounds/entry-page.js";
import { RoundList } from "./rounds/round-list.js";
import { RoundPage } from "./rounds/round-page.js";
import { type Route, route } from "./route.js";
import { signedIn } from "./signed-in.js";
import { SuiteView } from "./suite-view.js";
import { TeamView } from "./team/team-view.js";
import { access } from "./token.js";
import { TokenForm } from "./token-form.js";
import { TryView } from "./try-view.js";

/** Each with the least role that has a use for it. */
const TABS = new Map<string, { label: string; least: Role }>([
  ["", { label: "Grade", least: "interviewer" }],
  ["invites", { label: "Invites", least: "viewer" }],
  ["rounds", { label: "Rounds", least: "viewer" }],
  ["records", { label: "Records", least: "viewer" }],
  ["try", { label: "Try a string", least: "viewer" }],
  ["suites", { label: "Suites", least: "viewer" }],
  ["team", { label: "Team", least: "admin" }],
]);

/** Before anyone has signed in, the tabs are those of an interviewer. */
const tabsOf = (user: User = { name: "", role: "interviewer" }) =>
  [...TABS].filter(([, { least }]) => mayActAs(user, least));

/** It is asked again and again, so that a tab whose token is removed soon shows nothing more. */
function useUser(token: string | undefined): Polled<Me | undefined> {
  const polled = usePolled(token ?? "", async () => (token === undefined ? undefined : judge().me()), Boolean);
  const value = polled.stale ? undefined : polled.value;
  useEffect(() => signedIn.set(value), [value?.name, value?.role]);
  return { ...polled, value };
}

function view(
  { path: [tab = "", id], query }: Route,
  unlocked: boolean,
  { value: user, error, retry }: Polled<Me | undefined>,
): JSX.Element {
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
  if (!user) {
    return (
      <>
        <h1 class="unseen">Signing in</h1>
        {error ? <ErrorNotice title="You could not be signed in" cause={error} retry={retry} /> : <Loading />}
      </>
    );
  }
  if (!mayActAs(user, TABS.get(tab)?.least ?? "viewer")) return <RoundList />;
  if (tab === "team") return <TeamView />;
  if (tab === "rounds") return id ? <RoundPage key={id} id={id} find={query.get("find") ?? ""} /> : <RoundList />;
  if (tab === "entries" && id) return <EntryPage key={id} id={id} />;
  if (tab === "suites") return <SuiteView />;
  if (tab === "records") return id ? <RecordView key={id} id={id} /> : <RecordsView query={query} />;
  if (tab === "invites") return id ? <InvitePage key={id} id={id} /> : <InvitesView query={query} />;
  return <GradeView />;
}

export function App(): JSX.Element {
  const current = useCell(route);
  const { token } = useCell(access);
  const unlocked = token !== undefined;
  const me = useUser(token);
  const user = me.value;
  const tab = current.path[0] === "entries" ? "rounds" : (current.path[0] ?? "");
  const place = `${current.path.join("/")} ${unlocked}`;
  const main = useRef<HTMLElement>(null);
  const firstPlace = useRef<string>(place);

  // As after following a link to another page: start at the top, for the eye and the keyboard alike.
  useEffect(() => {
    document.title = `${TABS.get(tab)?.label ?? "Not found"} · lbs-judge`;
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
            {tabsOf(user).map(([name, { label }]) => (
              <a href={`#/${name}`} aria-current={name === tab ? "page" : "false"}>
                {label}
              </a>
            ))}
          </nav>
          {user && (
            <small>
              {user.name} ({user.role})
            </small>
          )}
          {unlocked && (
            <button type="button" class="link" onClick={() => access.set({})}>
              Forget the token
            </button>
          )}
        </div>
      </header>
      <main class="column" tabindex={-1} ref={main}>
        {user?.restored && (
          <p class="notice warn">
            <span>{backupText(user.restored).join(" ")}</span>
          </p>
        )}
        {view(current, unlocked, me)}
      </main>
    </>
  );
}
