def longestValidParentheses(s):
    walls, best = [-1], 0
    for i, c in enumerate(s):
        if s.find(")", i) < 0:
            continue
        if c == ")" and walls[-1] >= 0 and s[walls[-1]] == "(":
            walls.pop()
        else:
            walls.append(i)
        best = max(best, i - walls[-1])
    return best
