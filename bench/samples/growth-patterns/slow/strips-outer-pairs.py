# Quadratic only on one deep nest: it peels the outer pairs off a balanced input, one copy for each.
def widest(s):
    marks, best = [-1], 0
    for i, c in enumerate(s):
        if c == "(":
            marks.append(i)
        elif len(marks) == 1:
            marks[0] = i
        else:
            marks.pop()
            best = max(best, i - marks[-1])
    return best


def longestValidParentheses(s):
    best = widest(s)
    if best < len(s):
        return best
    peeled = 0
    while s.startswith("((") and s.endswith("))"):
        s = s[1:-1]
        peeled += 2
    return peeled + len(s)
