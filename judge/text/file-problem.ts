import { messageOf } from "../errors/input-error.js";

const PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
  ENOSPC: "the disk is full",
};

/** A file system error in plain words. */
export function fileProblem(error: unknown): string {
  return PROBLEMS[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
}
