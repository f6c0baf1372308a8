interface Token {
  index: number;
  kind: string;
  tags: Set<string>;
  run: { length: number };
}

function longestValidParentheses(s: string): number {
  const tokens = new Map<string, Token>();
  const runAt = (i: number): number => tokens.get(`token-${i}`)?.run.length ?? 0;
  let best = 0;
  [...s].forEach((kind, index) => {
    const mate = index - runAt(index - 1) - 1;
    const length = kind === ")" && s[mate] === "(" ? runAt(index - 1) + 2 + runAt(mate - 1) : 0;
    tokens.set(`token-${index}`, { index, kind, tags: new Set([kind]), run: { length } });
    best = Math.max(best, length);
  });
  return best;
}
