// One frame and one closure for each character. Frames are unwound in batches, so the stack never overflows.
function longestValidParentheses(s) {
  let rest = null;
  let edge = -1;
  let best = 0;
  const walk = (i, stop) => {
    if (i === stop) return;
    if (s[i] === "(") {
      const below = rest;
      rest = { at: () => i, below: () => below, trail: [i, String(i)] };
    } else if (rest === null) edge = i;
    else {
      rest = rest.below();
      best = Math.max(best, i - (rest === null ? edge : rest.at()));
    }
    walk(i + 1, stop);
  };
  for (let from = 0; from < s.length; from += 4000) walk(from, Math.min(s.length, from + 4000));
  return best;
}
