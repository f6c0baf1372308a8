// Lengths of time, as people write and read them. It runs in a browser too.

const UNITS = [
  { letter: "d", short: "d", word: "day", minutes: 1440 },
  { letter: "h", short: "h", word: "hour", minutes: 60 },
  { letter: "m", short: "min", word: "minute", minutes: 1 },
] as const;

const NUMBER = String.raw`(\d+(?:[.,]\d+)?)`;
const LENGTH = new RegExp(
  `^${UNITS.map(({ word, short, letter }) => `(?:${NUMBER}(?:${word}s?|${short}|${letter}))?`).join("")}$`,
);

export const LENGTH_FORMS = "minutes, or a length such as 90m, 2h or 3d";

/** Of "45", "90m", "1h30m" or "3 days". NaN for any other text. */
export function minutesIn(text: string): number {
  const compact = text
    .replace(/\s/g, "")
    .toLowerCase()
    .replace(/^[\d.,]+$/, "$&m");
  const counts = compact === "" ? undefined : LENGTH.exec(compact)?.slice(1);
  if (counts === undefined) return Number.NaN;
  return UNITS.reduce((sum, { minutes }, i) => sum + minutes * Number(counts[i]?.replace(",", ".") ?? 0), 0);
}

/** Whole days, hours and minutes. Under two hours it is all minutes, and under two days there are no days. */
function partsOf(total: number): { count: number; unit: (typeof UNITS)[number] }[] {
  let left = total;
  return UNITS.filter(({ minutes }) => minutes === 1 || total >= 2 * minutes).flatMap((unit) => {
    const count = Math.floor(left / unit.minutes);
    left -= count * unit.minutes;
    return count > 0 ? { count, unit } : [];
  });
}

const counted = (count: number, word: string): string => `${count} ${word}${count === 1 ? "" : "s"}`;

/** "45 minutes", "2 hours 30 minutes", "3 days". */
export function minutesText(minutes: number): string {
  if (minutes < 1) return counted(Math.round(minutes * 60), "second");
  if (minutes < 120) return counted(Math.round(minutes * 10) / 10, "minute");
  return partsOf(Math.round(minutes))
    .map(({ count, unit }) => counted(count, unit.word))
    .join(" ");
}

/** "12 min", "2 h 5 min", "3 d". */
export function timeLeftText(ms: number): string {
  const parts = partsOf(Math.max(1, Math.ceil(ms / 60_000)));
  return parts
    .slice(0, 2)
    .map(({ count, unit }) => `${count} ${unit.short}`)
    .join(" ");
}
