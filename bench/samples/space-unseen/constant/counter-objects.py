from collections import Counter


def longestValidParentheses(s):
    best = 0
    for order, (a, b) in ((range(len(s)), "()"), (range(len(s) - 1, -1, -1), ")(")):
        seen = Counter()
        for i in order:
            seen[s[i : i + 1]] += 1
            if seen[b] > seen[a]:
                seen = Counter()
            elif seen[a] == seen[b]:
                best = max(best, 2 * seen[a])
    return best
