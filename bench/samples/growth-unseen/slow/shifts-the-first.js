function longestValidParentheses(s) {
  const queue = s.split("");
  const runs = [0];
  let best = 0;
  while (queue.length > 0) {
    if (queue.shift() === "(") runs.push(0);
    else if (runs.length === 1) runs[0] = 0;
    else {
      const inner = runs.pop();
      runs[runs.length - 1] += inner + 2;
      best = Math.max(best, runs.at(-1));
    }
  }
  return best;
}
