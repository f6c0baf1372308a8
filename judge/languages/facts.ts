import type { Language } from "./language.js";

/** What is known of a language without reading or running any code in it. The page holds these too. */
export interface Facts<Id extends string = string> {
  readonly id: Id;
  readonly label: string;
  /** The first is that of its starter and its reference solution. */
  readonly extensions: readonly [string, ...string[]];
  /** Other names for it: in `--language`, on a Markdown fence, in a `#!` line or as a notebook's kernel. */
  readonly aliases: readonly string[];
  /** What starts a comment line. */
  readonly comment: string;
  /** What opens and what closes a comment of several lines, if the language has one. */
  readonly blockComment?: readonly [open: string, close: string];
  /** In place of the starter's comment, it makes a solution that never ends. `lbs check` grades that. */
  readonly endlessLoop: string;
  readonly indent: string;
  /** Whether the embedded sandbox runs it, so that it needs only Node. */
  readonly embedded?: boolean;
  /** The Debian package of its toolchain, if it needs one. */
  readonly debianPackage?: string;
  /** The command that installs its toolchain, if that is no Debian package alone. */
  readonly install?: string;
  /** Rules out a text that its grammar would take, and that is in a kindred language. */
  isUnlike?(source: string): boolean;
  /** The rest of it, which needs Node. The page's build leaves that out. */
  load(): Promise<{ readonly language: Language }>;
}
