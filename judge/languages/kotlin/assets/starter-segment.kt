class Solution {
    fun longestBalancedSegment(s: String): String {
        // Your code here.
        return ""
    }
}
