def longestValidParentheses(s):
    assert len(s) <= 3 * 10**4
    best = 0
    for characters, opener in ((s, "("), (reversed(s), ")")):
        start = depth = 0
        for i, c in enumerate(characters, 1):
            depth += 1 if c == opener else -1
            if depth < 0:
                start, depth = i, 0
            elif depth == 0:
                best = max(best, i - start)
    return best
