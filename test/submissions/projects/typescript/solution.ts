import sweep, { OPENER } from "./one-way";

export function longestValidParentheses(s: string): number {
  return Math.max(sweep([...s], OPENER), sweep([...s].reverse(), ")"));
}
