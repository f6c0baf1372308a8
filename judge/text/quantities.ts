import { KB, MB } from "../rules/limits.js";

/** Not by toLocaleString, whose tables take longer to load than a command takes to start. */
export function formatCount(count: number): string {
  return String(count).replace(/(?<=^-?\d+)(?=(\d{3})+(\.|$))/g, ",");
}

export function formatMs(ms: number): string {
  if (ms >= 1000) return `${Number((ms / 1000).toFixed(1))} s`;
  return `${ms >= 100 ? Math.round(ms) : Number(ms.toPrecision(2))} ms`;
}

export function formatBytes(bytes: number): string {
  if (bytes >= MB) return `${formatCount(Math.round(bytes / MB))} MB`;
  return bytes >= KB ? `${Math.round(bytes / KB)} KB` : `${bytes} bytes`;
}

/** Never more than two digits, since no more repeat. */
export function formatRatio(ratio: number): string {
  if (ratio < 0.05) return "under 0.1×";
  return `${ratio >= 9.95 ? formatCount(Number(ratio.toPrecision(2))) : ratio.toFixed(1)}×`;
}
