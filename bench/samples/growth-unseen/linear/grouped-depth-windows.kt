class Solution {
    fun longestValidParentheses(s: String): Int {
        val depths = s.runningFold(0) { depth, ch -> if (ch == '(') depth + 1 else depth - 1 }
        var best = 0
        for (visits in depths.indices.groupBy { depths[it] }.values) {
            var run = 0
            for ((from, until) in visits.zipWithNext()) {
                run = if (s[from] == '(') run + until - from else 0
                best = maxOf(best, run)
            }
        }
        return best
    }
}
