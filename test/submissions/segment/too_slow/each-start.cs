public class Solution {
    public (int Start, int Length) LongestBalancedSegment(string s) {
        int start = 0;
        int best = 0;
        for (int i = 0; i < s.Length; i++) {
            int depth = 0;
            for (int j = i; j < s.Length; j++) {
                if (s[j] == '(') {
                    depth += 1;
                } else {
                    depth -= 1;
                }
                if (depth < 0) {
                    break;
                }
                if (depth == 0 && j + 1 - i > best) {
                    start = i;
                    best = j + 1 - i;
                }
            }
        }
        return (start, best);
    }
}
