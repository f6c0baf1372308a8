def longestValidParentheses(s):
    first, depth, best = {0: -1}, 0, 0
    for i, c in enumerate(s):
        if c == "(":
            depth += 1
            first[depth] = i
        else:
            depth -= 1
            best = max(best, i - first.setdefault(depth, i))
    return best
