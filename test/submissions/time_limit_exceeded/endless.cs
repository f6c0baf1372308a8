public class Solution {
    public int LongestValidParentheses(string s) {
        while (s.Length >= 0) {}
        return 0;
    }
}
