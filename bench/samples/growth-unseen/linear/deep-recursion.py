import sys

sys.setrecursionlimit(10**7)


def longestValidParentheses(s):
    def scan(i, opened, edge, best):
        if i == len(s):
            return best
        if s[i] == "(":
            return max(0, scan(i + 1, {"at": i, "below": opened}, edge, best))
        if opened is None:
            return max(0, scan(i + 1, None, i, best))
        below = opened["below"]
        return max(0, scan(i + 1, below, edge, max(best, i - (below["at"] if below else edge))))

    return scan(0, None, -1, 0)
