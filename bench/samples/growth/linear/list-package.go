import "container/list"

func longestValidParentheses(s string) int {
    left, best := list.New(), 0
    left.PushBack(-1)
    for i, c := range s {
        if top := left.Back().Value.(int); c == ')' && top >= 0 && s[top] == '(' {
            left.Remove(left.Back())
        } else {
            left.PushBack(i)
        }
        best = max(best, i-left.Back().Value.(int))
    }
    return best
}
