public class Solution {
    public int LongestValidParentheses(string s) {
        return 1 + LongestValidParentheses(s + "");
    }
}
