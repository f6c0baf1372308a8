// Put solution.go beside this file, with longestValidParentheses in package main, and run: go test solution.go suite_test.go
package main

import (
	"fmt"
	"testing"
)

func TestSuite(t *testing.T) {
	check := func(name string, expected int, input string) {
		shown := fmt.Sprintf("%d characters", len(input))
		if len(input) <= 80 {
			shown = fmt.Sprintf("%q", input)
		}
		t.Run(name, func(t *testing.T) {
			if actual := longestValidParentheses(input); int(actual) != expected {
				t.Errorf("%s: got %d, want %d", shown, actual, expected)
			}
		})
	}

	check("placeholder", 0, "")
}
