/** Each matched pair's two positions, in the order of its "(". */
function matchedPairs(s: string): [number, number][] {
  const open: number[] = [];
  const pairs: [number, number][] = [];
  for (let i = 0; i < s.length; i++) {
    if (s[i] === "(") open.push(i);
    else if (open.length > 0) pairs.push([open.pop() as number, i]);
  }
  return pairs.sort((a, b) => a[0] - b[0]);
}

function without(s: string, positions: readonly number[]): string {
  let [rest, at] = ["", 0];
  for (const position of Uint32Array.from(positions).sort()) {
    rest += s.slice(at, position);
    at = position + 1;
  }
  return rest + s.slice(at);
}

/** At most `most` places where `count` things can be taken from `total`, both ends among them. */
function offsets(total: number, count: number, most: number): number[] {
  const places = Math.min(most, total - count + 1);
  return Array.from({ length: Math.max(0, places) }, (_, i) =>
    Math.round((i * (total - count)) / Math.max(1, places - 1)),
  );
}

/**
 * `s` less a span of `count` characters, or less `count` matched pairs. Spans alone cannot shrink a failure
 * that needs its two ends to match.
 */
export function* smallerInputs(s: string, count: number): Generator<string> {
  const places = s.length <= 128 ? s.length : 12;
  const pairs = matchedPairs(s);
  const pairOffsets = offsets(pairs.length, count, places);
  for (const [i, at] of offsets(s.length, count, places).entries()) {
    const first = pairOffsets[i];
    if (first !== undefined) yield without(s, pairs.slice(first, first + count).flat());
    yield s.slice(0, at) + s.slice(at + count);
  }
}
