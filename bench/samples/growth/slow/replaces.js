function longestValidParentheses(s) {
  for (let before; before !== s; ) {
    before = s;
    s = s.replace(/\((x*)\)/g, "x$1x");
  }
  return s.split(/[()]/).reduce((best, run) => Math.max(best, run.length), 0);
}
