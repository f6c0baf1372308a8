function longestValidParentheses(s: string): number {
  const unmatched = new Set<number>(Array.from({ length: s.length + 1 }, (_, i) => i));
  const opens: number[] = [];
  s.split("").forEach((ch, i) => {
    if (ch === "(") {
      opens.push(i);
    } else if (opens.length > 0) {
      unmatched.delete(opens.pop()!);
      unmatched.delete(i);
    }
  });
  return Array.from(unmatched)
    .map((wall, k, walls) => wall - (k === 0 ? -1 : walls[k - 1]) - 1)
    .reduce((best, gap) => Math.max(best, gap), 0);
}
