type Open = { at: number; label: string; below: Open | null };

function longestValidParentheses(s: string): number {
  function walk(i: number, open: Open): number {
    if (i === s.length) return 0;
    const here = { at: i, label: `position ${i}`, seen: [s[i], i] };
    if (s[i] === "(") return Math.max(walk(i + 1, { ...here, below: open }), here.seen.length - 2);
    if (open.below === null) return Math.max(walk(i + 1, { ...here, below: null }), here.seen.length - 2);
    return Math.max(walk(i + 1, open.below), here.at - open.below.at);
  }
  return walk(0, { at: -1, label: "start", below: null });
}
