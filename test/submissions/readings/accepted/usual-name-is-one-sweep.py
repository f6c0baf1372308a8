def longestValidParentheses(s, opener="("):
    best = depth = length = 0
    for c in s:
        depth += 1 if c == opener else -1
        length += 1
        if depth < 0:
            depth = length = 0
        if depth == 0:
            best = max(best, length)
    return best


def solve(s):
    return max(longestValidParentheses(s), longestValidParentheses(s[::-1], ")"))
