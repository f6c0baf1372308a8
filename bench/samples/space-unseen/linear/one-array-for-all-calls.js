const runs = [];

function longestValidParentheses(s) {
  let top = 0, best = 0;
  runs[0] = 0;
  for (const c of s) {
    if (c === "(") runs[++top] = 0;
    else if (top === 0) runs[0] = 0;
    else best = Math.max(best, (runs[top - 1] += runs[top--] + 2));
  }
  return best;
}
