public class Solution {
    public int LongestValidParentheses(string s) {
        int open = 0, pairs = 0;
        foreach (char c in s) {
            if (c == '(') open++;
            else if (open > 0) { open--; pairs++; }
        }
        return 2 * pairs;
    }
}
