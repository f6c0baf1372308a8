function longestValidParentheses(s) {
  let best = 0;
  for (let start = 0; start < s.length; start++) {
    let depth = 0;
    for (let end = start; end < s.length && depth >= 0; end++) {
      depth += s[end] === "(" ? 1 : -1;
      if (depth === 0) best = Math.max(best, end - start + 1);
    }
  }
  return best;
}
