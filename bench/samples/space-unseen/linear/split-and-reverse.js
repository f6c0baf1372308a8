function longestValidParentheses(s) {
  let best = 0;
  for (const [opener, order] of [["(", s], [")", s.split("").reverse()]]) {
    let state = { depth: 0, run: 0 };
    for (const c of order) {
      state = { ...state, depth: state.depth + (c === opener ? 1 : -1), run: state.run + 1 };
      if (state.depth < 0) state = { depth: 0, run: 0 };
      if (state.depth === 0) best = Math.max(best, state.run);
    }
  }
  return best;
}
