function longestValidParentheses(s: string): number {
  function sweep(chars: string[], opener: string): number {
    let [up, down, best] = [0, 0, 0];
    for (const c of chars) {
      c === opener ? up++ : down++;
      if (up === down) best = Math.max(best, 2 * up);
      if (down > up) up = down = 0;
    }
    return best;
  }
  return Math.max(sweep([...s], "("), sweep([...s].reverse(), ")"));
}
