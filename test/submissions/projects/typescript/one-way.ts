export default function sweep(text: string[], opener: string) {
  let [depth, start, best] = [0, 0, 0];
  for (const [i, c] of text.entries()) {
    depth += c === opener ? 1 : -1;
    if (depth < 0) [depth, start] = [0, i + 1];
    else if (depth === 0) best = Math.max(best, i + 1 - start);
  }
  return best;
}
export const OPENER = "(";
