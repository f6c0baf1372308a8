// Loads a JavaScript submission for harness.mjs, with what LeetCode and Node would give it.
import { Buffer } from "node:buffer";
import { posix } from "node:path";
import process from "node:process";
import vm from "node:vm";

/** More than any pattern takes apart. */
const STAND_IN_ITEMS = 16;

const evaluate = (realm, code, options) =>
  realm === globalThis ? vm.runInThisContext(code, options) : vm.runInContext(code, realm, options);

/** Stands for a value that could not be had. Taking it apart is harmless, and using it throws `error()`. */
function standIn(error) {
  function refuse() {
    throw error();
  }
  const get = (target, key) => {
    if (key === Symbol.iterator) return () => Array(STAND_IN_ITEMS).fill(stub).values();
    if (key === "then") return undefined;
    return key === "prototype" ? target[key] : stub;
  };
  const stub = new Proxy(refuse, { get, set: refuse });
  return stub;
}

/** Nothing says where the solution lies among its other files, so an import finds the one whose path ends in it. */
function sentModule(modules, wanted) {
  const ending = `/${wanted.replace(/^(\.\.?\/)+/, "")}`;
  const sent = Object.keys(modules).filter((path) => path.startsWith("project/"));
  return sent
    .sort((a, b) => a.length - b.length)
    .find((path) => path.endsWith(ending) || path.endsWith(`${ending}/index`));
}

/** `modules` holds the CommonJS source of each supplied file, by its path. `names` has those of the submission's own, for stack traces. */
function requirer(realm, { modules = {}, names = {} }, loaded = new Map(), folder = ".") {
  return (specifier) => {
    const isRelative = specifier.startsWith(".");
    const wanted = isRelative ? posix.join(folder, specifier).replace(/\.[cm]?[jt]s$/, "") : specifier;
    const exact = [wanted, `${wanted}/index`].find((one) => Object.hasOwn(modules, one));
    const path = exact ?? (isRelative ? sentModule(modules, wanted) : undefined);
    if (path === undefined) {
      const notSent = () => Object.assign(new Error(`Cannot find module "${specifier}"`), { lbsNotSent: true });
      return process.getBuiltinModule(specifier) ?? standIn(notSent);
    }
    if (!loaded.has(path)) {
      const module = { exports: {} };
      loaded.set(path, module);
      const run = evaluate(realm, `(function (module, exports, require) {${modules[path]}\n})`, {
        filename: names[path],
      });
      run(module, module.exports, requirer(realm, { modules, names }, loaded, posix.dirname(path)));
    }
    return loaded.get(path).exports;
  };
}

/** How a program reads and prints on Codeforces, and in a browser. */
function supplyConsole(realm, fs) {
  let lines;
  function readline() {
    lines ??= fs.readFileSync(0, "utf8").replace(/\n$/, "").split("\n");
    return lines.shift();
  }
  const print = (...values) => void process.stdout.write(`${values.join(" ")}\n`);
  const write = (text) => void process.stdout.write(String(text));
  Object.assign(realm, { readline, prompt: readline, print, alert: print, write });
}

function supplyGlobals(realm, { program, modules, names, globals = {} }) {
  // Deno's browser globals would get in the way of undeclared variables, and two of them write to disk.
  for (const name of ["name", "location", "close", "closed", "localStorage", "caches"]) delete globalThis[name];
  const module = { exports: {} };
  const require = Object.assign(requirer(realm, { modules, names }), { main: program ? module : {} });
  Object.assign(realm, { require, module, exports: module.exports, process, Buffer, global: realm });
  Object.assign(realm, { __filename: "/solution.js", __dirname: "/" });
  for (const [name, [from, member]] of Object.entries(globals)) {
    realm[name] = member ? require(from)[member] : require(from);
  }
  // Under Deno, a look at the real environment would throw.
  Object.defineProperty(process, "env", { value: { ONLINE_JUDGE: "true" } });
  if (program) return supplyConsole(realm, require("node:fs"));
  process.exit = () => {
    throw new Error("process.exit was called");
  };
}

/**
 * Runs the file. For a function it gives the entry, a function from an input to its arguments, and whether its
 * result is to be awaited. `skipped` is told of each failure of top-level code that is passed over.
 * `realm` is the global object that it sees.
 */
export async function load(job, skipped, realm = globalThis) {
  function failed(error) {
    skipped(error);
    return standIn(() => error);
  }
  function attempt(initialise) {
    try {
      return initialise();
    } catch (error) {
      return failed(error);
    }
  }
  const link = { entry: undefined, skipped, attempt, failed, meta: { url: "file:///solution.js", main: job.program } };
  link.defaultOf = (module) => (module?.__esModule === true ? module.default : module);
  supplyGlobals(realm, job);
  realm.__lbs = link;
  const nextTurn = new Promise((resolve) => (job.program ? undefined : setTimeout(resolve)));
  const running = evaluate(realm, job.script, { filename: "solution.js" })();
  if (job.program) return running;
  running.catch(skipped);
  await nextTurn;
  const argumentsOf = evaluate(realm, `(s) => [${job.arguments ?? "s"}]`);
  return { entry: link.entry, argumentsOf, awaited: job.awaited };
}
