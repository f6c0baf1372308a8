// Quadratic only on a long run of ")" before a "(": each one looks ahead for a reason to go on.
func longestValidParentheses(s string) int {
	marks, best := []int{-1}, 0
	for i := 0; i < len(s); i++ {
		if s[i] == '(' {
			marks = append(marks, i)
		} else if len(marks) > 1 {
			marks = marks[:len(marks)-1]
			if width := i - marks[len(marks)-1]; width > best {
				best = width
			}
		} else {
			marks[0] = i
			next := i
			for next < len(s) && s[next] == ')' {
				next++
			}
			if next == len(s) {
				break
			}
		}
	}
	return best
}
