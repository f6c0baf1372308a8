import { longestValidParentheses } from "./solution";

console.log(longestValidParentheses(process.argv[2]));
