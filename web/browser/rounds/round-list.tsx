import type { JSX } from "preact";
import { momentLabel } from "../../../judge/reports/view/labels.js";
import { printableLine } from "../../../judge/text/printable.js";
import { formatCount } from "../../../judge/text/quantities.js";
import { judge, newest } from "../api.js";
import { useCell } from "../cell.js";
import { ErrorNotice } from "../error-notice.js";
import { ListPlace, LoadOlder, shownCount } from "../list-place.js";
import { Loading, Placeholder } from "../placeholder.js";
import { usePolled } from "../records/use-polled.js";
import { roundAddress, route } from "../route.js";
import { taskLabels } from "../task-labels.js";

export function RoundList(): JSX.Element {
  useCell(route);
  const count = shownCount();
  const { value, error, stale, retry } = usePolled(
    String(count),
    () => newest(count, (paging) => judge().listRounds(paging)),
    () => false,
  );
  return (
    <>
      <header class="intro">
        <h1>Rounds</h1>
        <p>A round is a group of people who are graded alike and ranked together.</p>
      </header>
      {error && <ErrorNotice title="The rounds could not be read" cause={error} retry={retry} />}
      {!value && !error && <Loading />}
      {value?.items.length === 0 && (
        <Placeholder title="No rounds yet">
          Drop several files, a folder or a zip on <a href="#/">Grade</a>, or <a href="#/invites">invite people</a>.
        </Placeholder>
      )}
      {value && value.items.length > 0 && (
        <ListPlace>
          <div class="card">
            <table class="results">
              <thead>
                <tr>
                  <th scope="col">Round</th>
                  <th scope="col">Task</th>
                  <th scope="col" class="number">
                    People
                  </th>
                </tr>
              </thead>
              <tbody>
                {value.items.map(({ id, name, createdAt, task, people }) => (
                  <tr key={id}>
                    <th scope="row">
                      <a href={roundAddress(id)}>{printableLine(name)}</a>
                      <small>{momentLabel(createdAt)}</small>
                    </th>
                    <td data-label="Task">{taskLabels[task]}</td>
                    <td class="number" data-label="People">
                      {formatCount(people)}
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
        </ListPlace>
      )}
      {value?.next && <LoadOlder things="rounds" isBusy={stale} />}
    </>
  );
}
