// Other right solutions, in the style of first-set.ts. They were written after suite version 2 was finished.

export const SECOND_SET: Readonly<Record<string, string>> = {
  "where each depth was first seen": `
    const n = s.length; const first = new Int32Array(n + 1);
    let depth = 0; let best = 0;
    for (let i = 1; i <= n; i++) {
      if (s[i - 1] === "(") { depth++; first[depth] = i; }
      else if (depth > 0) { depth--; best = Math.max(best, i - first[depth]); }
      else first[0] = i;
    }
    return best;`,
  "a stack and the start of the piece": `
    const n = s.length; const open = new Int32Array(n);
    let size = 0; let start = 0; let best = 0;
    for (let i = 0; i < n; i++) {
      if (s[i] === "(") { open[size] = i; size++; continue; }
      if (size === 0) { start = i + 1; continue; }
      size--;
      best = Math.max(best, size === 0 ? i - start + 1 : i - open[size - 1]);
    }
    return best;`,
  "a table from the right": `
    const n = s.length; const from = new Int32Array(n + 1);
    let best = 0; let end = 0;
    for (let i = n - 2; i >= 0; i--) {
      end = i + from[i + 1] + 1;
      if (s[i] === "(" && end < n && s[end] === ")") from[i] = from[i + 1] + 2 + from[end + 1];
      best = Math.max(best, from[i]);
    }
    return best;`,
  "a stack of closers, from the right": `
    const n = s.length; const closers = new Int32Array(n + 1);
    let top = 0; let best = 0; closers[0] = n;
    for (let i = n - 1; i >= 0; i--) {
      if (s[i] === ")") { top++; closers[top] = i; }
      else if (top > 0) { top--; best = Math.max(best, closers[top] - i); }
      else closers[0] = i;
    }
    return best;`,
  "a depth forwards, and back over the tail": `
    const n = s.length; let depth = 0; let start = 0; let best = 0; let end = n;
    for (let i = 0; i < n; i++) {
      depth += s[i] === "(" ? 1 : -1;
      if (depth < 0) { depth = 0; start = i + 1; }
      else if (depth === 0) best = Math.max(best, i + 1 - start);
    }
    depth = 0;
    for (let i = n - 1; i >= start; i--) {
      depth += s[i] === ")" ? 1 : -1;
      if (depth < 0) { depth = 0; end = i; }
      else if (depth === 0) best = Math.max(best, end - i);
    }
    return best;`,
};
