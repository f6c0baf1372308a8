// What is known of a grading before its report: that every case was answered rightly, while the classes are measured.

import { discardDocument, updateDocument } from "./documents.js";
import type { FullStore, GradingRecord } from "./store.js";

const keyOf = (id: string): string => `progress/${id}`;

export async function noteAllRight(
  { documents }: FullStore,
  { id, createdAt }: GradingRecord,
  cases: number,
): Promise<void> {
  await updateDocument<number>(documents, keyOf(id), () => ({ value: cases, createdAt }));
}

/** How many cases that was. */
export async function readAllRight(
  { documents }: FullStore,
  { id, createdAt, status }: GradingRecord,
): Promise<number | undefined> {
  const stored = status === "running" ? await documents.get<number>(keyOf(id)) : undefined;
  return stored?.createdAt === createdAt ? stored.value : undefined;
}

export async function forgetProgress({ documents }: FullStore, id: string): Promise<void> {
  await discardDocument(documents, keyOf(id));
}
