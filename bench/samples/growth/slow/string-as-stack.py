def longestValidParentheses(s):
    stack, walls, best = "", [-1], 0
    for i, c in enumerate(s):
        if c == ")" and stack.startswith("("):
            stack = stack[1:]
            walls.pop()
        else:
            stack = c + stack
            walls.append(i)
        best = max(best, i - walls[-1])
    return best
