/** Long enough for any browser to have begun saving the file. */
const LINK_LIFE_MS = 60_000;

/** Downloads a file from memory: a plain link to the judge could not carry the token. */
export function saveFile({ filename, body }: { filename: string; body: string | Uint8Array }): void {
  const href = URL.createObjectURL(new Blob([body as BlobPart]));
  Object.assign(document.createElement("a"), { href, download: filename }).click();
  setTimeout(() => URL.revokeObjectURL(href), LINK_LIFE_MS);
}
