func longestValidParentheses(s string) int {
    left, best := []int{-1}, 0
    for i, c := range s {
        if c == ')' && left[0] >= 0 && s[left[0]] == '(' {
            left = left[1:]
        } else {
            left = append([]int{i}, left...)
        }
        best = max(best, i-left[0])
    }
    return best
}
