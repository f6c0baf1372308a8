function longestValidParentheses(s) {
  const mask = Array.from(s, () => " ");
  const opens = [];
  for (const match of s.matchAll(/[()]/g)) {
    if (match[0] === "(") {
      opens.push(match.index);
    } else if (opens.length > 0) {
      mask[opens.pop()] = "x";
      mask[match.index] = "x";
    }
  }
  return mask
    .join("")
    .split(" ")
    .reduce((best, run) => Math.max(best, run.length), 0);
}
