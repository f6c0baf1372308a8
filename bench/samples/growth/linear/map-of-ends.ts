function longestValidParentheses(s: string): number {
  const ending = new Map<number, number>();
  let best = 0;
  for (let i = 0; i < s.length; i++) {
    const j = i - (ending.get(i - 1) ?? 0) - 1;
    if (s[i] !== ")" || s[j] !== "(") continue;
    ending.set(i, i - j + 1 + (ending.get(j - 1) ?? 0));
    best = Math.max(best, ending.get(i) ?? 0);
  }
  return best;
}
