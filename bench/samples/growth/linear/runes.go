func longestValidParentheses(s string) int {
    runes := []rune(s)
    ending, best := make([]int, len(runes)+1), 0
    for i, c := range runes {
        if j := i - ending[i] - 1; c == ')' && j >= 0 && runes[j] == '(' {
            ending[i+1] = ending[i] + 2 + ending[j]
            best = max(best, ending[i+1])
        }
    }
    return best
}
