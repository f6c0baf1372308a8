package parens

import "example.org/parens/sweep"

func longestValidParentheses(s string) int { return larger(sweep.Run(s, false), sweep.Run(s, true)) }
