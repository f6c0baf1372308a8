def longestValidParentheses(s):
    runs, best = [0], 0
    queue = list(s)
    while queue:
        c = queue.pop(0)
        if c == "(":
            runs.append(0)
        elif len(runs) > 1:
            inner = runs.pop()
            runs[-1] += inner + 2
            best = max(best, runs[-1])
        else:
            runs[0] = 0
    return best
