// Quadratic only on many equally long best segments of four or more, such as "(())(" repeated: it lists each once.
function longestValidParentheses(s: string): number {
  const marks = [-1];
  let starts: number[] = [];
  let best = 0;
  for (let i = 0; i < s.length; i++) {
    if (s[i] === "(") marks.push(i);
    else if (marks.length === 1) marks[0] = i;
    else {
      marks.pop();
      const start = marks[marks.length - 1];
      if (i - start > best) [best, starts] = [i - start, [start]];
      else if (i - start === best && best >= 4 && !starts.includes(start)) starts.push(start);
    }
  }
  return best;
}
