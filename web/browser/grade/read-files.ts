import { MAX_UPLOAD_BYTES } from "../../../client/api/limits.js";
import type { UploadView } from "../../../client/views.js";
import { formatBytes } from "../../../judge/text/quantities.js";
import { judge } from "../api.js";

export interface ChosenFile {
  /** From the folder that was chosen or dropped, if any. */
  readonly path: string;
  readonly file: File;
}

/** Has the judge find the solutions, and whose they are. It rejects if there is none. Nothing is stored. */
export async function readFiles(chosen: readonly ChosenFile[]): Promise<UploadView> {
  if (chosen.length === 0) throw new Error("There is no file in it.");
  if (chosen.reduce((sum, { file }) => sum + file.size, 0) > MAX_UPLOAD_BYTES) {
    throw new Error(
      `The page takes ${formatBytes(MAX_UPLOAD_BYTES)} at a time. Add the files to their round in parts.`,
    );
  }
  const files = await Promise.all(
    chosen.map(async ({ path, file }) => ({ path, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
  const upload = await judge().readUploads(files);
  if (upload.entrants.length > 0) return upload;
  const reasons = upload.passedOver.slice(0, 3).map(({ file, reason }) => `${file}: ${reason}`);
  throw new Error(reasons.length > 0 ? `No solution was found. ${reasons.join("; ")}` : "There is no file in it.");
}
