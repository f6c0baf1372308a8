class Solution {
    fun longestValidParentheses(s: String): Int {
        var ending = listOf(0)
        for ((i, ch) in s.withIndex()) {
            val partner = i - ending[i] - 1
            val closes = ch == ')' && partner >= 0 && s[partner] == '('
            val length = if (closes) ending[i] + 2 + ending[partner] else 0
            ending = ending + length
        }
        return ending.maxOrNull() ?: 0
    }
}
