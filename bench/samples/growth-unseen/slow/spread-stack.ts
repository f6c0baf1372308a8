function longestValidParentheses(s: string): number {
  let stack: number[] = [-1];
  let best = 0;
  for (let i = 0; i < s.length; i++) {
    if (s[i] === "(") {
      stack = [...stack, i];
    } else if (stack.length === 1) {
      stack = [i];
    } else {
      stack = stack.slice(0, -1);
      best = Math.max(best, i - stack[stack.length - 1]);
    }
  }
  return best;
}
