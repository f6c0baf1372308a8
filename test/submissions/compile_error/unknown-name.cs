public class Solution {
    public int LongestValidParentheses(string s) {
        int best = 0;
        return bset; // <- here
    }
}
