public class Solution {
    int at, best;

    int Run(string s) {
        int run = 0;
        while (at < s.Length && s[at] == '(') {
            at++;
            int inner = Run(s);
            if (at >= s.Length) break;
            at++;
            best = Math.Max(best, run += inner + 2);
        }
        return run;
    }

    public int LongestValidParentheses(string s) {
        best = 0;
        for (at = 0; at < s.Length; at++) Run(s);
        return best;
    }
}
