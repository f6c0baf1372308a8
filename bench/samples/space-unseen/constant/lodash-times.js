const longestValidParentheses = (s) =>
  _.max(["(", ")"].map((opener) => {
    let [depth, run, best] = [0, 0, 0];
    for (let k = 0; k < s.length; k++) {
      depth += s[opener === "(" ? k : s.length - 1 - k] === opener ? 1 : -1;
      run = depth < 0 ? 0 : run + 1;
      depth = _.clamp(depth, 0, Infinity);
      if (depth === 0) best = Math.max(best, run);
    }
    return best;
  }));
