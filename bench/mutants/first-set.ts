// Right solutions, each the body of a function of `s`, in the plain style that mutate.ts reads: every loop has braces,
// every array is a `new Int32Array`, and every number that changes is declared by a `let` of its own.
// The cases of suite version 2 were made with the mutants of these in view.

export const FIRST_SET: Readonly<Record<string, string>> = {
  "a stack of positions": `
    const n = s.length; const stack = new Int32Array(n + 1);
    let top = 0; let best = 0; stack[0] = -1;
    for (let i = 0; i < n; i++) {
      if (s[i] === "(") { top++; stack[top] = i; }
      else if (top === 0) stack[0] = i;
      else { top--; if (i - stack[top] > best) best = i - stack[top]; }
    }
    return best;`,
  "a table of lengths": `
    const n = s.length; const table = new Int32Array(n + 1);
    let best = 0; let mate = 0;
    for (let i = 1; i < n; i++) {
      if (s[i] === "(") continue;
      if (s[i - 1] === "(") table[i] = 2 + (i >= 2 ? table[i - 2] : 0);
      else {
        mate = i - table[i - 1] - 1;
        if (mate >= 0 && s[mate] === "(") table[i] = table[i - 1] + 2 + (mate >= 1 ? table[mate - 1] : 0);
      }
      if (table[i] > best) best = table[i];
    }
    return best;`,
  "two sweeps": `
    const n = s.length; let best = 0; let open = 0; let close = 0;
    for (let i = 0; i < n; i++) {
      if (s[i] === "(") open++; else close++;
      if (open === close) best = Math.max(best, 2 * close);
      else if (close > open) { open = 0; close = 0; }
    }
    open = 0; close = 0;
    for (let i = n - 1; i >= 0; i--) {
      if (s[i] === "(") open++; else close++;
      if (open === close) best = Math.max(best, 2 * open);
      else if (open > close) { open = 0; close = 0; }
    }
    return best;`,
  "marks on matched pairs": `
    const n = s.length; const stack = new Int32Array(n); const marks = new Int32Array(n);
    let top = 0; let run = 0; let best = 0;
    for (let i = 0; i < n; i++) {
      if (s[i] === "(") { stack[top] = i; top++; }
      else if (top > 0) { top--; const mate = stack[top]; marks[mate] = 1; marks[i] = 1; }
    }
    for (let i = 0; i < n; i++) {
      run = marks[i] === 1 ? run + 1 : 0;
      best = Math.max(best, run);
    }
    return best;`,
  "gaps between unmatched characters": `
    const n = s.length; const walls = new Int32Array(n);
    let count = 0; let best = 0; let end = n; let last = 0;
    for (let i = 0; i < n; i++) {
      last = count > 0 ? walls[count - 1] : -1;
      if (s[i] === ")" && last >= 0 && s[last] === "(") count--;
      else { walls[count] = i; count++; }
    }
    for (let i = count - 1; i >= 0; i--) {
      if (end - walls[i] - 1 > best) best = end - walls[i] - 1;
      end = walls[i];
    }
    return Math.max(best, end);`,
  "a stack of lengths": `
    const n = s.length; const levels = new Int32Array(n + 1);
    let depth = 0; let best = 0;
    for (let i = 0; i < n; i++) {
      if (s[i] === "(") { depth++; levels[depth] = 0; }
      else if (depth === 0) levels[0] = 0;
      else { depth--; levels[depth] += levels[depth + 1] + 2; if (levels[depth] > best) best = levels[depth]; }
    }
    return best;`,
};
