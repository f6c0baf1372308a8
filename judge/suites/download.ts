import { InputError } from "../errors/input-error.js";
import { formatBytes } from "../text/quantities.js";
import { archiveName, contentsOf, metered } from "./contents.js";
import { FORMATS } from "./formats/index.js";
import { piecedSuite } from "./generate.js";
import { DEFAULT_DOWNLOAD_BYTES } from "./limits.js";
import { checkFormat, type SuiteOptions } from "./options.js";
import { zipped } from "./zip.js";

export interface DownloadOptions extends SuiteOptions {
  readonly format: string;
  /** A zip with the manifest, even for a format of one file. */
  readonly zip?: boolean;
  /** The most that the suite may take, zipped or not, which bounds the work too. Default: 4 MB. */
  readonly maxBytes?: number;
}

export interface Download {
  /** Plain ASCII that the format alone decides, so it is safe in a header. */
  readonly filename: string;
  readonly contentType: string;
  readonly body: Uint8Array<ArrayBuffer>;
}

/** A suite in memory: a format of one file as that file, any other as a zip. Bad options throw an InputError. */
export async function downloadSuite(options: DownloadOptions): Promise<Download> {
  const { format: asked, zip = false, maxBytes = DEFAULT_DOWNLOAD_BYTES, ...suiteOptions } = options;
  const name = checkFormat(asked, options);
  const bound = (bytes: number): void => {
    if (bytes <= maxBytes) return;
    throw new InputError(
      `this suite is over the ${formatBytes(maxBytes)} that a download may take; ` +
        "ask for fewer or shorter cases, or write it with lbs suite",
    );
  };
  const suite = await piecedSuite(suiteOptions, { onProgress: ({ characters }) => bound(characters) });
  const format = FORMATS[name];
  const { filename, contentType, pieces } =
    "file" in format && !zip
      ? { ...format, filename: format.file, pieces: Array.from(format.text(suite), (piece) => Buffer.from(piece)) }
      : {
          filename: archiveName(name),
          contentType: "application/zip",
          pieces: [...zipped(metered(contentsOf(suite, name), bound))],
        };
  // A small Buffer is a view of a shared pool, which a caller that takes `.buffer` would send whole.
  const body = new Uint8Array(Buffer.concat(pieces));
  bound(body.length);
  return { filename, contentType, body };
}
