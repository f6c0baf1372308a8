import heapq
from itertools import groupby


class Solution:
    def longestValidParentheses(self, s: str) -> int:
        opens, heap = [], []
        for i, ch in enumerate(s):
            if ch == "(":
                opens.append(i)
            elif opens:
                heapq.heappush(heap, opens.pop())
                heapq.heappush(heap, i)
        ordered = [heapq.heappop(heap) for _ in range(len(heap))]
        runs = groupby(enumerate(ordered), key=lambda pair: pair[1] - pair[0])
        return max((len(list(run)) for _, run in runs), default=0)
