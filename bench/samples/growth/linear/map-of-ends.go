func longestValidParentheses(s string) int {
    ending, best := map[int]int{}, 0
    for i, c := range s {
        if j := i - ending[i-1] - 1; c == ')' && j >= 0 && s[j] == '(' {
            ending[i] = i - j + 1 + ending[j-1]
            best = max(best, ending[i])
        }
    }
    return best
}
