function longestBalancedSegment(s) {
  let start = 0;
  let best = 0;
  for (let i = 0; i < s.length; i++) {
    let depth = 0;
    for (let j = i; j < s.length; j++) {
      if (s[j] == '(') {
        depth += 1;
      } else {
        depth -= 1;
      }
      if (depth < 0) {
        break;
      }
      if (depth == 0 && j + 1 - i > best) {
        start = i;
        best = j + 1 - i;
      }
    }
  }
  return { start, length: best };
}
