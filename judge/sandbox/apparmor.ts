// Ubuntu 23.10 and later deny user namespaces to an ordinary user's programs, unless an AppArmor profile grants them.

import { readFileSync, realpathSync } from "node:fs";

const SETTING = "/proc/sys/kernel/apparmor_restrict_unprivileged_userns";

/** The namespace is made, but with no rights in it, so bwrap fails at its first use of them. */
const REFUSALS = /setting up uid map: Permission denied|loopback: Failed RTM_NEW(ADDR|LINK)/;

function isRestricted(): boolean | undefined {
  try {
    return readFileSync(SETTING, "utf8").trim() === "1";
  } catch {
    // A container may hide the setting of its host.
    return undefined;
  }
}

/** What to do, if this is why `bwrap` failed with `stderr`. */
export function appArmorRemedy(bwrap: string, stderr: string): string | undefined {
  if (!REFUSALS.test(stderr) || isRestricted() === false) return undefined;
  const profile = `abi <abi/4.0>, profile lbs-bwrap ${realpathSync(bwrap)} flags=(unconfined) { userns, }`;
  return `AppArmor denies it user namespaces, as on Ubuntu 24.04. To allow them to bwrap alone, run: echo '${profile}' | sudo tee /etc/apparmor.d/lbs-bwrap && sudo apparmor_parser -r /etc/apparmor.d/lbs-bwrap`;
}
