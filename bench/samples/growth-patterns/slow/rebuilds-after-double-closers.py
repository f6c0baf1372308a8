# Quadratic only on "()))" repeated, and the like: after two stray ")" that follow a pair, it drops what it has read.
def longestValidParentheses(s):
    marks, best, i = [-1], 0, 0
    while i < len(s):
        if s[i] == "(":
            marks.append(i)
        elif len(marks) > 1:
            marks.pop()
            best = max(best, i - marks[-1])
        elif i >= 3 and s[i - 3] == "(" and s[i - 1] == ")" and marks[0] == i - 1:
            s, i, marks[0] = s[i + 1 :], -1, -1
        else:
            marks[0] = i
        i += 1
    return best
