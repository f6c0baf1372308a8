class Solution:
    def longestBalancedSegment(self, s: str) -> str:
        # Your code here.
        pass
