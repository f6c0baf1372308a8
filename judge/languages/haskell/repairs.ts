import { groupByEach } from "../../lists/group-by.js";
import { without } from "../../source/edits.js";
import { children, compactText, field, lineOf, type SyntaxNode } from "../../source/syntax.js";
import type { Idioms } from "../language.js";
import { notSentNotes } from "../not-sent.js";
import { listed, type Repair } from "../repair.js";
import { declarationsOf, namesOf, usesOf } from "./outline.js";

export const idioms: Idioms = {
  prints: /(?:print|putStrLn|putStr|printf)\b/,
  codeLine:
    /^(--|\{-|(module|import|data|newtype|type|class|instance|deriving|infix[lr]?) |[a-z_(][^.:=]{0,200}?(\s(::|=|\|)(\s|$)|::))|^[a-z][\w']*( [^ ]{1,12}){0,3}$/,
  nothing: "return ()",
};

const missingModules: Repair = {
  name: "missing-modules",
  after: ["compile", "not_gradable"],
  repeats: true,
  apply({ source, root, symptom }) {
    const missing = [...symptom.detail.matchAll(/Could not (?:find|load) module .([\w.]+)/g)].map(
      ([, name]) => name as string,
    );
    const imports = children(field(root, "imports")).filter((one) =>
      missing.includes(compactText(field(one, "module"))),
    );
    if (imports.length === 0) return undefined;
    return { source: without(source, imports), note: notSentNotes(missing).join(), excuses: /not in scope/i };
  },
};

/** The equations and signatures that neither `entry` nor anything in `kept` leads to. */
function unusedBy(entry: string, kept: readonly SyntaxNode[], all: readonly SyntaxNode[]): SyntaxNode[] {
  const defining = groupByEach(all, namesOf);
  const reached = new Set([entry, ...kept.flatMap(usesOf)]);
  for (const name of reached) for (const used of defining.get(name)?.flatMap(usesOf) ?? []) reached.add(used);
  return all.filter((node) => namesOf(node).length > 0 && !namesOf(node).some((name) => reached.has(name)));
}

/** A module is compiled whole, so a test or another version that fails takes the solution with it. */
const unusedCode: Repair = {
  name: "unused-code",
  after: ["compile", "not_gradable"],
  repeats: true,
  apply({ source, root, callable, symptom }) {
    // After a syntax error, the rest of the solution may look like declarations of its own.
    if (callable === undefined || root.hasError) return undefined;
    const all = declarationsOf(root);
    const cited = [...symptom.detail.matchAll(/^solution\.hs:(\d+)/gm)].map(([, line]) => Number(line));
    const isCited = (node: SyntaxNode): boolean =>
      cited.some((line) => lineOf(node) <= line && line <= node.endPosition.row + 1);
    const instances = all.filter(({ type }) => type === "instance");
    // An instance of a class that is not here, such as QuickCheck's Arbitrary, serves only tests.
    const unknown = instances.filter(
      (one) => isCited(one) && /Not in scope: type constructor or class/.test(symptom.detail),
    );
    const kept = all.filter((one) => /^(instance|class)$/.test(one.type) && !unknown.includes(one));
    const unused = [
      ...unknown,
      ...unusedBy(callable.path.join(), kept, all),
      ...all.filter(({ type }) => type === "top_splice"),
    ];
    const failed = unused.filter(isCited);
    if (failed.length === 0) return undefined;
    return {
      source: without(source, unused),
      note: `Code that the solution does not use was left out, since it failed on line ${listed(failed.map(lineOf))}.`,
    };
  },
};

export const repairs: readonly Repair[] = [missingModules, unusedCode];
