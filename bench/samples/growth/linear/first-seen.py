def longestValidParentheses(s):
    first, depth, best = {0: -1}, 0, 0
    for i, c in enumerate(s):
        if c == ")":
            del first[depth]
        depth += 1 if c == "(" else -1
        best = max(best, i - first.setdefault(depth, i))
    return best
