import type { JSX } from "preact";
import { idsText } from "../../../judge/reports/team-wording.js";
import { momentLabel } from "../../../judge/reports/view/labels.js";
import { judge, newest } from "../api.js";
import { useCell } from "../cell.js";
import { ErrorNotice } from "../error-notice.js";
import { LoadOlder, shownCount } from "../list-place.js";
import { usePolled } from "../records/use-polled.js";
import { route } from "../route.js";

export function Log(): JSX.Element {
  useCell(route);
  const count = shownCount();
  const { value, error, stale, retry } = usePolled(
    String(count),
    () => newest(count, judge().log),
    () => true,
  );
  return (
    <section class="card padded">
      <h2>Log</h2>
      {error && <ErrorNotice title="The log could not be read" cause={error} retry={retry} />}
      {value?.items.length === 0 && <p class="quiet">Nothing has been logged yet.</p>}
      <ul class="log">
        {value?.items.map((line) => (
          <li>
            <small>{momentLabel(line.at)}</small> <strong>{line.who}</strong> {line.action} {idsText(line)}
          </li>
        ))}
      </ul>
      {value?.next && <LoadOlder things="lines" isBusy={stale} />}
    </section>
  );
}
