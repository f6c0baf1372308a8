class Solution {
    public int[] longestBalancedSegment(String s) {
        int start = 0;
        int best = 0;
        int[] run = new int[s.length() + 1];
        for (int i = 0; i < s.length(); i++) {
            if (s.charAt(i) == ')' && i > run[i] && s.charAt(i - run[i] - 1) == '(') {
                run[i + 1] = run[i] + 2 + run[i - run[i] - 1];
            }
            if (run[i + 1] > best) {
                best = run[i + 1];
                start = i + 1 - best;
            }
        }
        return new int[] {start, start + best};
    }
}
