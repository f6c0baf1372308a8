function longestBalancedSegment(s: string): string {
  let start = 0;
  let best = 0;
  const run = new Int32Array(s.length + 1);
  for (let i = 0; i < s.length; i++) {
    if (s[i] == ')' && i > run[i] && s[i - run[i] - 1] == '(') {
      run[i + 1] = run[i] + 2 + run[i - run[i] - 1];
    }
    if (run[i + 1] > best) {
      best = run[i + 1];
      start = i + 1 - best;
    }
  }
  return s.slice(start, start + best);
}
