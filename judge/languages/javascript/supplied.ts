// The packages that LeetCode supplies. A sandbox cannot read them, so those that a file mentions go with its job.
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { packageFile } from "../../installation/packages.js";

/** Each package of @datastructures-js, and the names that it gives. */
const STRUCTURES: Readonly<Record<string, readonly string[]>> = {
  "binary-search-tree": ["BinarySearchTree", "AvlTree"],
  deque: ["Deque"],
  graph: ["Graph", "DirectedGraph"],
  heap: ["Heap", "MinHeap", "MaxHeap"],
  "linked-list": ["LinkedList", "DoublyLinkedList"],
  "priority-queue": ["PriorityQueue", "MinPriorityQueue", "MaxPriorityQueue"],
  queue: ["Queue"],
  set: ["EnhancedSet"],
  stack: ["Stack"],
  trie: ["Trie"],
};

export interface Supplies {
  /** CommonJS sources, by path. */
  readonly modules: Record<string, string>;
  /** Each name's module, and its member there. */
  readonly globals: Record<string, readonly [module: string, member?: string]>;
}

function addWithImports(modules: Supplies["modules"], path: string): void {
  if (path in modules) return;
  const source = readFileSync(packageFile(`${path}.js`), "utf8");
  modules[path] = source;
  for (const [, specifier = ""] of source.matchAll(/require\('(.+?)'\)/g)) {
    addWithImports(modules, specifier[0] === "." ? posix.join(path, "..", specifier) : `${specifier}/index`);
  }
}

export function suppliesFor(code: string): Supplies {
  const { modules, globals }: Supplies = { modules: {}, globals: {} };
  if (/\b_[.(]|lodash/.test(code)) {
    modules.lodash = readFileSync(packageFile("lodash/lodash.min.js"), "utf8");
    globals._ = ["lodash"];
  }
  for (const [short, names] of Object.entries(STRUCTURES)) {
    const name = `@datastructures-js/${short}`;
    const used = names.filter((one) => new RegExp(`\\bnew ${one}\\b|\\b${one}\\.\\w+\\(|extends ${one}\\b`).test(code));
    if (used.length > 0 || code.includes(name)) addWithImports(modules, `${name}/index`);
    for (const one of used) globals[one] = [name, one];
  }
  return { modules, globals };
}
