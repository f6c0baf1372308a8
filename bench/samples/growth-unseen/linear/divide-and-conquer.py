class Solution:
    def longestValidParentheses(self, s: str) -> int:
        def reach(chars, rising):
            lengths = {0: 0}
            depth = peak = 0
            for count, ch in enumerate(chars, 1):
                depth += 1 if ch == rising else -1
                if depth >= peak:
                    peak = depth
                    lengths[depth] = count
            return lengths

        def solve(text):
            if len(text) < 2:
                return 0
            mid = len(text) // 2
            head, tail = text[:mid], text[mid:]
            left = reach(reversed(head), "(")
            right = reach(tail, ")")
            across = max(left[d] + right[d] for d in left if d in right)
            return max(across, solve(head), solve(tail))

        return solve(s)
