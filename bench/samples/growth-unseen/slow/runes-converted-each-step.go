func longestValidParentheses(s string) int {
	charAt := func(i int) rune { return []rune(s)[i] }
	stack := []int{-1}
	best := 0
	for i := 0; i < len(s); i++ {
		if charAt(i) == '(' {
			stack = append(stack, i)
		} else if len(stack) == 1 {
			stack[0] = i
		} else {
			stack = stack[:len(stack)-1]
			if length := i - stack[len(stack)-1]; length > best {
				best = length
			}
		}
	}
	return best
}
