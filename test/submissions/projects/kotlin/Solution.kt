class Solution {
    fun longestValidParentheses(s: String): Int {
        val marks = Stack(s.length + 1)
        var best = 0
        for (i in s.indices) if (s[i] == '(') marks.add(i) else best = maxOf(best, marks.close(i))
        return best
    }
}
