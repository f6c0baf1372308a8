public class Solution {
    public (int Start, int Length) LongestBalancedSegment(string s) {
        int start = 0;
        int best = 0;
        var run = new int[s.Length + 1];
        for (int i = 0; i < s.Length; i++) {
            if (s[i] == ')' && i > run[i] && s[i - run[i] - 1] == '(') {
                run[i + 1] = run[i] + 2 + run[i - run[i] - 1];
            }
            if (run[i + 1] > best) {
                best = run[i + 1];
                start = i + 1 - best;
            }
        }
        return (start, best);
    }
}
