// Kills what the judge has started, however the judge ends, even by SIGKILL. On Windows, Node's job object does that.
//
// One shell does it for all processes. It is the judge's own child, because a process that outlives its parent stays a
// zombie unless the machine's first process reaps it, and Lambda's is not known to.
import { spawn } from "node:child_process";
import type { Socket } from "node:net";

/** Reads "+ GROUP" and "- GROUP". Its input ends when the judge does, and it then kills the groups that are left. */
const WATCHDOG = `
  groups=
  while read -r change group; do
    others=
    for other in $groups; do [ "$other" = "$group" ] || others="$others $other"; done
    if [ "$change" = + ]; then groups="$others $group"; else groups=$others; fi
  done
  for group in $groups; do kill -s KILL -- "-$group"; done`;

/**
 * For a shell that leads a new process group, with the watchdog's input as descriptor 3. Since it enrols itself before
 * it runs anything, there is no moment at which the judge could die and leave it unwatched.
 */
export const ENROL = `trap '' PIPE; echo "+ $$" 2>/dev/null >&3; trap - PIPE`;

let input: Socket | undefined;

/** Starts the watchdog if none is running. */
export function watchdogInput(): Socket {
  if (input?.writable) return input;
  // In a session of its own, so that a signal to the judge's group does not reach it.
  const shell = spawn("/bin/sh", ["-c", WATCHDOG], {
    stdio: ["pipe", "ignore", "ignore"],
    cwd: "/",
    env: {},
    detached: true,
  });
  shell.on("error", () => {}).unref();
  input = (shell.stdin as Socket).on("error", () => {}).unref();
  return input;
}

/** For a group that was killed, and whose leader has ended: its number may now be given to another. */
export function forgetGroup(group: number): void {
  if (input?.writable) input.write(`- ${group}\n`);
}
