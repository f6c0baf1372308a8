type Frame = { run: number; below: Frame | null };

export function longestValidParentheses(s: string): number {
  let top: Frame = { run: 0, below: null }, best = 0;
  for (const c of s) {
    if (c === "(") top = { run: 0, below: top };
    else top = top.below ? { run: top.below.run + top.run + 2, below: top.below.below } : { run: 0, below: null };
    best = Math.max(best, top.run);
  }
  return best;
}
