class Solution {
    public int[] longestBalancedSegment(String s) {
        int start = 0;
        int best = 0;
        for (int i = 0; i < s.length(); i++) {
            int depth = 0;
            for (int j = i; j < s.length(); j++) {
                if (s.charAt(j) == '(') {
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
        return new int[] {start, start + best};
    }
}
