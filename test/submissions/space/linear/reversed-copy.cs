public class Solution {
    static int Sweep(ReadOnlySpan<char> s, char opener) {
        int depth = 0, run = 0, best = 0;
        foreach (char c in s) {
            depth += c == opener ? 1 : -1;
            run++;
            if (depth < 0) depth = run = 0;
            else if (depth == 0) best = Math.Max(best, run);
        }
        return best;
    }

    public int LongestValidParentheses(string s) {
        char[] reversed = s.ToCharArray();
        Array.Reverse(reversed);
        return Math.Max(Sweep(s, '('), Sweep(reversed, ')'));
    }
}
