// Quadratic only on "((()))" repeated: short pieces are remembered, and longer ones walked back over.
function longestValidParentheses(s) {
  const [piece, run, open] = [new Int32Array(s.length), new Int32Array(s.length), []];
  let best = 0;
  for (let i = 0; i < s.length; i++) {
    if (s[i] === "(") open.push(i);
    else if (open.length > 0) {
      const mate = open.pop();
      piece[i] = i - mate + 1;
      let k = i;
      while (k >= 0 && piece[k] >= 6 && s[k - 2] === ")") k -= piece[k];
      run[i] = k === i ? piece[i] + (mate > 0 ? run[mate - 1] : 0) : i - k + (k >= 0 ? run[k] : 0);
      best = Math.max(best, run[i]);
    }
  }
  return best;
}
