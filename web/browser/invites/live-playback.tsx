import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import type { InviteView } from "../../../client/interview-views.js";
import type { HistoryEdit } from "../../../judge/interviews/edits.js";
import { recordingOf } from "../../../judge/reports/recording.js";
import { judge } from "../api.js";
import { ErrorNotice } from "../error-notice.js";
import { Player } from "../playback/player.js";
import { usePolled } from "../records/use-polled.js";

/** The player, which takes up new edits whenever the invite has a newer draft. */
export function LivePlayback({ invite: { id, draft, timeline } }: { invite: InviteView }): JSX.Element {
  const read = useRef<{ edits: readonly HistoryEdit[]; resume?: string }>({ edits: [] });
  async function load(): Promise<readonly HistoryEdit[]> {
    const { edits = [], resume } = read.current ?? {};
    const all = [...edits];
    let page = await judge().history(id, resume);
    for (all.push(...page.items); page.next !== undefined; all.push(...page.items))
      page = await judge().history(id, page.next);
    read.current = { edits: all, resume: page.resume };
    return all;
  }
  const { value: edits = [], error, retry } = usePolled(String(draft?.revision), load, () => false);
  const labels = timeline.map((event) => (event.type === "run" ? event.status : event.type)).join();
  const recording = useMemo(() => recordingOf(edits, timeline), [edits, labels]);
  return (
    <div>
      {error && <ErrorNotice title="The playback could not be read" cause={error} retry={retry} />}
      {recording && <Player recording={recording} />}
    </div>
  );
}
