var longestValidParentheses = function (s) {
  const steps = Int8Array.from(s, (c) => (c === "(" ? 1 : -1));
  let best = 0;
  for (let start = 0; start < steps.length; start++) {
    let depth = 0;
    for (let end = start; end < steps.length && depth >= 0; end++) {
      depth += steps[end];
      if (depth === 0) best = Math.max(best, end - start + 1);
    }
  }
  return best;
};
