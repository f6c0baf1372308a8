function longestValidParentheses(s) {
  const step = (state, { ch, index }) => {
    if (ch === "(") {
      return { ...state, top: { index, below: state.top } };
    }
    const below = state.top.below;
    if (below === null) {
      return { ...state, top: { index, below: null } };
    }
    return { ...state, top: below, best: Math.max(state.best, index - below.index) };
  };
  return [...s]
    .map((ch, index) => ({ ch, index }))
    .reduce(step, { top: { index: -1, below: null }, best: 0 }).best;
}
