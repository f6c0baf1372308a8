function longestValidParentheses(s) {
  let top = { at: -1 };
  let best = 0;
  s.split("").forEach((c, at) => {
    if (c === "(") top = { at, below: top };
    else if (top.below === undefined) top = { at };
    else best = Math.max(best, at - (top = top.below).at);
  });
  return best;
}
