def longestValidParentheses(s):
    runs, best = [0], 0
    rest = s[::-1]
    while rest:
        c, rest = rest[-1], rest[:-1]
        if c == "(":
            runs.append(0)
        elif len(runs) > 1:
            inner = runs.pop()
            runs[-1] += inner + 2
            best = max(best, runs[-1])
        else:
            runs[0] = 0
    return best
