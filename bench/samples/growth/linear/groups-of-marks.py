def longestValidParentheses(s):
    marks, waiting = [False] * len(s), deque()
    for i, c in enumerate(s):
        if c == "(":
            waiting.appendleft(i)
        elif waiting:
            marks[i] = marks[waiting.popleft()] = True
    return max((len(list(run)) for marked, run in groupby(marks) if marked), default=0)
