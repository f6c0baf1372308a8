func longestValidParentheses(s string) int {
	pairs := make(chan [2]int, 16)
	go func() {
		defer close(pairs)
		var opens []int
		for i, ch := range s {
			if ch == '(' {
				opens = append(opens, i)
			} else if last := len(opens) - 1; last >= 0 {
				pairs <- [2]int{opens[last], i}
				opens = opens[:last]
			}
		}
	}()
	ending := map[int]int{}
	best := 0
	for pair := range pairs {
		length := pair[1] - pair[0] + 1 + ending[pair[0]-1]
		ending[pair[1]] = length
		if length > best {
			best = length
		}
	}
	return best
}
