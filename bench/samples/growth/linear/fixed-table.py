def longestValidParentheses(s):
    ending = [0] * 30002
    for i, c in enumerate(s):
        j = i - ending[i] - 1
        if c == ")" and j >= 0 and s[j] == "(":
            ending[i + 1] = ending[i] + 2 + ending[j]
    return max(ending)
