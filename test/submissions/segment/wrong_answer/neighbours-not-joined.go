func longestBalancedSegment(s string) (from, to int) {
	start := 0
	best := 0
	run := make([]int, len(s)+1)
	for i := 0; i < len(s); i++ {
		if s[i] == ')' && i > run[i] && s[i - run[i] - 1] == '(' {
			run[i + 1] = run[i] + 2
		}
		if run[i + 1] > best {
			best = run[i + 1]
			start = i + 1 - best
		}
	}
	return start, start + best
}
