import { mkdir, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { InputError } from "../errors/input-error.js";
import { fileProblem } from "../text/file-problem.js";
import { archiveName, contentsOf, metered } from "./contents.js";
import { writeWhole } from "./destination.js";
import { FORMAT_NAMES, type FormatName } from "./format-names.js";
import type { SuiteFile } from "./formats/format.js";
import { FORMATS } from "./formats/index.js";
import { type PiecedSuite, type Progress, piecedSuite, type Watch } from "./generate.js";
import { type Manifest, manifestOf } from "./manifest.js";
import { checkFormat, checkOptions, type SuiteOptions } from "./options.js";
import { requireZippable, zipped } from "./zip.js";

export interface ExportOptions extends SuiteOptions, Watch {
  readonly format: FormatName;
  /** A new or empty folder, or the archive itself if it ends in `.zip`. */
  readonly out: string;
  /** Puts one archive in the folder, in place of the files. */
  readonly zip?: boolean;
}

export interface Exported {
  /** The folder or the archive. */
  readonly path: string;
  readonly manifest: Manifest;
}

async function write(path: string, pieces: Iterable<string | Uint8Array>, signal?: AbortSignal): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, pieces, { signal });
}

function watchedContents(suite: PiecedSuite, format: FormatName, onProgress: Watch["onProgress"]): SuiteFile[] {
  // What surrounds the inputs is not known beforehand, and is little wherever progress matters.
  const total = suite.cases.reduce((sum, { length }) => sum + length, 1);
  return metered(contentsOf(suite, format), (characters) =>
    onProgress?.({ stage: "writing", fraction: Math.min(1, characters / total), characters }),
  );
}

/** A judge takes a package's name from its archive, and looks for a folder of that name inside. */
function checkArchiveName(out: string, format: FormatName): void {
  const name = archiveName(format);
  if (!("folder" in FORMATS[format]) || basename(out) === name) return;
  throw new InputError(`a ${format} archive must be named ${name}; write it to ${join(dirname(out), name)}`);
}

/** A format of one file as text, in pieces, to write wherever the caller likes. */
export async function suiteText(
  options: Omit<ExportOptions, "out" | "zip">,
): Promise<{ text: Iterable<string>; manifest: Manifest }> {
  const { format: name, signal, onProgress, ...suiteOptions } = options;
  const format = FORMATS[checkFormat(name, options)];
  if (!("file" in format)) {
    const fitting = FORMAT_NAMES.filter((other) => "file" in FORMATS[other]).join(", ");
    throw new InputError(
      `the format ${name} has several files; write it to a folder or a .zip file, or use ${fitting}`,
    );
  }
  const suite = await piecedSuite(suiteOptions, { signal, onProgress });
  return { text: format.text(suite), manifest: manifestOf(suite, name) };
}

/** Writes a suite whole or not at all, in the memory of one case's bytes. */
export async function exportSuite(options: ExportOptions): Promise<Exported> {
  const { format, out, zip = false, signal, onProgress, ...suiteOptions } = options;
  checkFormat(format, options);
  checkOptions(suiteOptions);
  if (typeof out !== "string" || out === "") throw new InputError("name a folder or a .zip file to write the suite to");
  const kind = /\.zip$/i.test(out) ? "file" : "folder";
  if (kind === "file") checkArchiveName(out, format);
  const archive = (path: string): string => (kind === "file" ? path : join(path, archiveName(format)));
  const zipping = zip || kind === "file";
  const onGenerated = (progress: Progress): void => {
    if (zipping) requireZippable(progress.characters);
    onProgress?.(progress);
  };
  try {
    return await writeWhole({ path: out, kind }, async (draft) => {
      const suite = await piecedSuite(suiteOptions, { signal, onProgress: onGenerated });
      const files = watchedContents(suite, format, onProgress);
      if (zipping) await write(archive(draft), zipped(files), signal);
      else for (const { path, text } of files) await write(join(draft, path), text, signal);
      signal?.throwIfAborted();
      return { path: zipping ? archive(out) : out, manifest: manifestOf(suite, format) };
    });
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new InputError(`cannot write ${out}: ${fileProblem(error)}`, { cause: error });
  }
}
