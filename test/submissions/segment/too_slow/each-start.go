func longestBalancedSegment(s string) (from, to int) {
	start := 0
	best := 0
	for i := 0; i < len(s); i++ {
		depth := 0
		for j := i; j < len(s); j++ {
			if s[j] == '(' {
				depth += 1
			} else {
				depth -= 1
			}
			if depth < 0 {
				break
			}
			if depth == 0 && j + 1 - i > best {
				start = i
				best = j + 1 - i
			}
		}
	}
	return start, start + best
}
