type frame struct {
	run   int
	below *frame
}

func longestValidParentheses(s string) int {
	top, best := &frame{}, 0
	for _, c := range s {
		if c == '(' {
			top = &frame{0, top}
		} else if top.below == nil {
			top.run = 0
		} else {
			top.below.run += top.run + 2
			top = top.below
			best = max(best, top.run)
		}
	}
	return best
}
