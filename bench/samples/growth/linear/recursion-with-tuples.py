import sys

sys.setrecursionlimit(10**7)


def longestValidParentheses(s):
    def walk(i, stack):
        if i == len(s):
            return 0
        if s[i] == "(":
            return walk(i + 1, [i, stack])
        if stack[1] is None:
            return walk(i + 1, [i, None])
        return max(i - stack[1][0], walk(i + 1, stack[1]))

    return walk(0, [-1, None])
