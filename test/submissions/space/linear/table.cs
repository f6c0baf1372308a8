public class Solution {
    public int LongestValidParentheses(string s) {
        var ending = new int[s.Length + 1];
        int best = 0;
        for (int i = 1; i < s.Length; i++) {
            int mate = i - 1 - ending[i];
            if (s[i] == '(' || mate < 0 || s[mate] == ')') continue;
            best = Math.Max(best, ending[i + 1] = i - mate + 1 + ending[mate]);
        }
        return best;
    }
}
