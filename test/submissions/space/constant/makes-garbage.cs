public class Solution {
    static int Sweep(string s, int i, int step, string opener) {
        int open = 0, closed = 0, best = 0;
        for (; 0 <= i && i < s.Length; i += step) {
            if (s.Substring(i, 1) == opener) open++;
            else closed++;
            if (closed == open) best = Math.Max(best, 2 * open);
            if (closed > open) open = closed = 0;
        }
        return best;
    }

    public int LongestValidParentheses(string s) {
        return Math.Max(Sweep(s, 0, 1, "("), Sweep(s, s.Length - 1, -1, ")"));
    }
}
