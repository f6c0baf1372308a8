def longestValidParentheses(s):
    ending, best = [0], 0
    for i, c in enumerate(s):
        j = i - ending[i] - 1
        ending.append(ending[i] + 2 + ending[j] if c == ")" and j >= 0 and s[j] == "(" else 0)
        best = max(ending)
    return best
