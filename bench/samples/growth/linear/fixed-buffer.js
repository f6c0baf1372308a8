function longestValidParentheses(s) {
  const walls = new Int32Array(30001);
  const lengths = [0];
  let top = 0;
  walls[0] = -1;
  for (let i = 0; i < s.length; i++) {
    if (s[i] === "(") walls[++top] = i;
    else if (top === 0) walls[0] = i;
    else lengths.push(i - walls[--top]);
  }
  return lengths.reduce((a, b) => Math.max(a, b));
}
