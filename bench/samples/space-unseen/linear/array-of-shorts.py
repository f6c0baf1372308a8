from array import array


def longestValidParentheses(s):
    ending, best = array("H", bytes(2 * 30002)), 0
    for i, c in enumerate(s):
        mate = i - 1 - ending[i]
        if c == ")" and mate >= 0 and s[mate] == "(":
            ending[i + 1] = i - mate + 1 + ending[mate]
            best = max(best, ending[i + 1])
    return best
