// Put solution.go beside this file, with longestBalancedSegment in package main, and run: go test solution.go suite_test.go
// It returns the segment as a string. Any of several equally long segments is right.
package main

import (
	"fmt"
	"strings"
	"testing"
)

func TestSuite(t *testing.T) {
	check := func(name string, expected int, input string) {
		shown := fmt.Sprintf("%d characters", len(input))
		if len(input) <= 80 {
			shown = fmt.Sprintf("%q", input)
		}
		t.Run(name, func(t *testing.T) {
			segment := longestBalancedSegment(input)
			depth := 0
			for i := 0; i < len(segment) && depth >= 0; i++ {
				if segment[i] == '(' {
					depth++
				} else {
					depth--
				}
			}
			switch {
			case !strings.Contains(input, segment):
				t.Errorf("%s: the answer does not stand in the input", shown)
			case depth != 0:
				t.Errorf("%s: the answer is not balanced", shown)
			case len(segment) != expected:
				t.Errorf("%s: the answer has %d characters, want %d", shown, len(segment), expected)
			}
		})
	}

	check("placeholder", 0, "")
}
