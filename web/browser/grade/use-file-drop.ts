import { useEffect, useState } from "preact/hooks";
import type { ChosenFile } from "./read-files.js";

async function filesIn(entry: FileSystemEntry): Promise<ChosenFile[]> {
  if (entry.isFile) {
    return [
      {
        path: entry.fullPath.slice(1),
        file: await new Promise((...then) => (entry as FileSystemFileEntry).file(...then)),
      },
    ];
  }
  // The judge never looks into these, and they can hold more than an upload may.
  if (entry.name === ".git" || entry.name === "node_modules") return [];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: ChosenFile[] = [];
  for (;;) {
    const some = await new Promise<FileSystemEntry[]>((...then) => reader.readEntries(...then));
    if (some.length === 0) return files;
    for (const inner of some) files.push(...(await filesIn(inner)));
  }
}

/** The items must be taken at once: they are gone when the event has ended. */
async function dropped({ items }: DataTransfer): Promise<ChosenFile[]> {
  const each = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? filesIn(entry) : file ? [{ path: file.name, file }] : [];
  });
  return (await Promise.all(each)).flat();
}

/** Takes files and folders dropped anywhere in the window, and tells whether some are being dragged over it. */
export function useFileDrop(onDrop: (files: Promise<ChosenFile[]>) => void): boolean {
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      // Otherwise the browser would leave for the file, or the editor would insert it undecoded.
      event.preventDefault();
      event.stopPropagation();
      setDragging(event.type === "dragover");
      if (event.type === "drop") onDrop(dropped(event.dataTransfer));
    };
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, handle, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  return dragging;
}
