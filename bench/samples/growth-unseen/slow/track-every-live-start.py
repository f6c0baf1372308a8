class Solution:
    def longestValidParentheses(self, s: str) -> int:
        live = []
        best = 0
        for i, ch in enumerate(s):
            step = 1 if ch == "(" else -1
            live.append((i, 0))
            live = [(start, depth + step) for start, depth in live if depth + step >= 0]
            for start, depth in live:
                if depth == 0:
                    best = max(best, i - start + 1)
        return best
