// Usage: node make-snapshot.mjs PYODIDE_FOLDER HARNESS LOADING STAND_INS. Writes two files here, and runs no submission.
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const [indexURL, harness, loading, standIns] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(`${indexURL}pyodide.mjs`));
const pyodide = await loadPyodide({ indexURL, _makeSnapshot: true });

// Pyodide's C stack holds some 23,000 calls through the C version of lru_cache. The Python version uses none of it.
pyodide.runPython(
  `
import _functools, functools, importlib, sys, types
del _functools._lru_cache_wrapper
importlib.reload(functools)
exec(compile(${JSON.stringify(readFileSync(standIns, "utf8"))}, "stand_ins.py", "exec"), {})
loading = sys.modules["lbs_loading"] = types.ModuleType("lbs_loading")
exec(compile(${JSON.stringify(readFileSync(loading, "utf8"))}, "loading.py", "exec"), vars(loading))
harness = sys.modules["lbs_harness"] = types.ModuleType("lbs_harness")
exec(compile(${JSON.stringify(readFileSync(harness, "utf8"))}, "harness.py", "exec"), vars(harness))
`,
);
const snapshot = pyodide.makeMemorySnapshot();
const { HEAPU8, _sbrk } = pyodide._module;
writeFileSync("header", snapshot.subarray(0, -HEAPU8.length));
writeFileSync("memory", snapshot.subarray(-HEAPU8.length).subarray(0, _sbrk(0)));
