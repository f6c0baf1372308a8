class Tally {
  depth = 0; run = 0; best = 0;
  add(opens: boolean): void {
    this.run++;
    this.depth += opens ? 1 : -1;
    if (this.depth < 0) this.depth = this.run = 0;
    if (this.depth === 0) this.best = Math.max(this.best, this.run);
  }
}

function longestValidParentheses(s: string): number {
  const [forward, backward] = [new Tally(), new Tally()];
  for (let i = 0; i < s.length; i++) {
    forward.add(/\(/.test(s.slice(i, i + 1)));
    backward.add(`${s.at(-1 - i)}!`.startsWith(")"));
  }
  return Math.max(forward.best, backward.best);
}
