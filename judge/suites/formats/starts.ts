/** Where each balanced segment of `length` characters starts, given that none is longer. */
export function startsOfLongest(input: string, length: number): number[] {
  if (length === 0) return [0];
  const endingAt = new Int32Array(input.length + 1);
  const starts: number[] = [];
  for (let i = 0; i < input.length; i++) {
    const opener = i - (endingAt[i] as number) - 1;
    if (input[i] === ")" && input[opener] === "(") endingAt[i + 1] = i + 1 - opener + (endingAt[opener] as number);
    if (endingAt[i + 1] === length) starts.push(i + 1 - length);
  }
  return starts;
}
