function longestValidParentheses(s) {
  const walk = (i, open) => {
    if (i === s.length) return 0;
    const [mark] = `${s[i]} at ${i}`.split(" ").map((word) => ({ word }));
    if (mark.word === "(") return walk(i + 1, [i, open]);
    if (open[1] === null) return walk(i + 1, [i, null]);
    return Math.max(i - open[1][0], walk(i + 1, open[1]));
  };
  return walk(0, [-1, null]);
}
