// Usage: ENGINE pyodide-host.mjs PYODIDE_FOLDER SNAPSHOT_FOLDER. Starts the harness that the snapshot holds.
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { createChangeCounter, loadMemory, saveState } from "./pyodide-state.mjs";
import { readInto, stopwatch, writeAll } from "./stdio.mjs";

const [indexURL, snapshot] = process.argv.slice(2);
const urlOf = (name) => pathToFileURL(indexURL + name).href;

/** As a script, since Deno parses a module once more to find its imports: for this one, a quarter of a start. */
function defaultExportOf(name) {
  const script = readFileSync(indexURL + name, "utf8").replaceAll("import.meta", "meta");
  return new Function("meta", script.replace(/export default (?=\w+;?\s*$)/, "return "))({ url: urlOf(name) });
}

const { loadPyodide } = await import(urlOf("pyodide.mjs"));
const pyodide = await loadPyodide({
  indexURL,
  // Given the memory too, it would be copied three times, which is half of a start.
  _loadSnapshot: readFileSync(join(snapshot, "header")),
  async createPyodideModule(settings) {
    const module = await defaultExportOf("pyodide.asm.mjs")(settings);
    loadMemory(module, join(snapshot, "memory"));
    return module;
  },
});

// Python can reach all of JavaScript, so from here on Deno must allow nothing.
globalThis.Deno?.permissions.revokeSync({ name: "read" });
for (const name of ["localStorage", "caches"]) delete globalThis[name];

const chunk = Buffer.allocUnsafe(1 << 16);
let unread = chunk.subarray(0, 0);
let nonce = "";
/** Python gets these one at a time: what it read ahead would be lost when its memory is put back. */
let singleLines = 2;

function hasInput() {
  if (unread.length === 0) unread = chunk.subarray(0, readInto(chunk));
  return unread.length > 0;
}

function read(bytes) {
  if (!hasInput()) return 0;
  const lineEnd = singleLines > 0 ? unread.indexOf(10) + 1 : 0;
  const count = unread.copy(bytes, 0, 0, lineEnd || unread.length);
  if (singleLines === 2) nonce += unread.toString("latin1", 0, count).trim();
  if (count === lineEnd) singleLines--;
  unread = unread.subarray(count);
  return count;
}

function serve() {
  const harness = pyodide.pyimport("lbs_harness");
  Object.assign(harness, { bytes_touched: createChangeCounter(pyodide), process_time_ns: stopwatch() });
  const takeLine = harness.main();
  if (takeLine === undefined) return;
  singleLines = Number.POSITIVE_INFINITY;
  const restore = saveState(pyodide);
  while (hasInput() && takeLine() && restore()) writeAll(Buffer.from(`${nonce}X \n`));
}

pyodide.setStdin({ read });
pyodide.setStdout({ write: (bytes) => writeAll(bytes, 1) });
pyodide.setStderr({ write: (bytes) => writeAll(bytes, 2) });
try {
  serve();
} catch (error) {
  if (error.name !== "ExitStatus" && error.name !== "Exit") throw error;
  process.exit(error.status);
}
process.exit(0);
