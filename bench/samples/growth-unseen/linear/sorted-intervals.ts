function longestValidParentheses(s: string): number {
  const opens: number[] = [];
  const spans: { from: number; to: number }[] = [];
  for (let i = 0; i < s.length; i++) {
    if (s[i] === "(") opens.push(i);
    else if (opens.length > 0) spans.push({ from: opens.pop()!, to: i + 1 });
  }
  spans.sort((a, b) => a.from - b.from);
  let start = 0;
  let end = 0;
  let best = 0;
  for (const { from, to } of spans) {
    if (from > end) start = from;
    end = Math.max(end, to);
    best = Math.max(best, end - start);
  }
  return best;
}
