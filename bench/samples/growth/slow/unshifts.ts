function longestValidParentheses(s: string): number {
  const left = [-1];
  let best = 0;
  for (let i = 0; i < s.length; i++) {
    if (s[i] === ")" && s[left[0]] === "(") left.shift();
    else left.unshift(i);
    best = Math.max(best, i - left[0]);
  }
  return best;
}
