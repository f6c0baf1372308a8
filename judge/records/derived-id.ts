import { sha256 } from "../text/sha256.js";
import { newId } from "./id.js";

/** The same id for the same facts. The store refuses a second thing under one id, so doing a thing twice makes it once. */
export function derivedId(...facts: readonly unknown[]): string {
  return sha256(JSON.stringify(facts)).slice(0, newId().length);
}
