function longestValidParentheses(s) {
  const firstSeen = { "depth:0": -1 };
  let depth = 0;
  let best = 0;
  s.split("").forEach((ch, i) => {
    if (ch === ")") delete firstSeen[`depth:${depth}`];
    depth += ch === "(" ? 1 : -1;
    const key = `depth:${depth}`;
    if (key in firstSeen) best = Math.max(best, i - firstSeen[key]);
    else firstSeen[key] = i;
  });
  return best;
}
