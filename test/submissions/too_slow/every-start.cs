public class Solution {
    public int LongestValidParentheses(string s) {
        int best = 0;
        for (int start = 0; start < s.Length; start++) {
            for (int end = start, depth = 0; end < s.Length && depth >= 0; end++) {
                depth += s[end] == '(' ? 1 : -1;
                if (depth == 0) best = Math.Max(best, end + 1 - start);
            }
        }
        return best;
    }
}
