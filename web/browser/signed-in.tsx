// Who is signed in. The page offers only what their role allows, and the server checks it again.

import type { ComponentChildren, JSX } from "preact";
import type { Me } from "../../client/team.js";
import { mayActAs, type Role } from "../../judge/rules/roles.js";
import { cell, useCell } from "./cell.js";

/** Undefined until the judge has said whose the token is. */
export const signedIn = cell<Me | undefined>(undefined);

export function May({ least, children }: { least: Role; children?: ComponentChildren }): JSX.Element {
  const user = useCell(signedIn);
  return <>{user && mayActAs(user, least) && children}</>;
}
