def lengths(characters, opener):
    opened = closed = 0
    for c in characters:
        opened, closed = opened + (c == opener), closed + (c != opener)
        if closed > opened:
            opened = closed = 0
        elif closed == opened:
            yield opened + closed


class Solution:
    def longestValidParentheses(self, s: str) -> int:
        backward = (s[-i] for i in range(1, len(s) + 1))
        return max(chain(lengths(s, "("), lengths(backward, ")")), default=0)
