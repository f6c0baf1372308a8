function longestValidParentheses(s) {
  const chars = [...s];
  const open = [];
  chars.forEach((c, i) => {
    if (c === "(") open.push(i);
    else if (open.length > 0) chars[i] = chars[open.pop()] = "x";
  });
  return chars.join("").split(/[()]/).reduce((best, run) => Math.max(best, run.length), 0);
}
