func longestValidParentheses(s string) int {
	best, pos := 0, 0
	var sequence func()
	sequence = func() {
		start := pos
		for pos < len(s) && s[pos] == '(' {
			pos++
			sequence()
			if pos == len(s) {
				return
			}
			pos++
			if pos-start > best {
				best = pos - start
			}
		}
	}
	for pos < len(s) {
		sequence()
		pos++
	}
	return best
}
