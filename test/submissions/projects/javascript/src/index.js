import { OPENER, sweep } from "../lib/index.js";

export function longestValidParentheses(s) {
  return Math.max(sweep([...s], OPENER), sweep([...s].reverse(), ")"));
}
