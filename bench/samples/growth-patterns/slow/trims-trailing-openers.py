# Quadratic only on an input that ends with a long run of "(".
def longestValidParentheses(s):
    while s.endswith("("):
        s = s[:-1]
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
