package parens

import "testing"

func TestNothing(t *testing.T) { longestValidParentheses("") }
