public class Solution {
    public int LongestValidParentheses(string s) {
        // Your code here.
        return 0;
    }
}
