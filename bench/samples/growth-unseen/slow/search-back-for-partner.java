class Solution {
    public int longestValidParentheses(String s) {
        boolean[] used = new boolean[s.length()];
        for (int i = 0; i < s.length(); i++) {
            if (s.charAt(i) != ')') continue;
            int j = i - 1;
            while (j >= 0 && used[j]) j--;
            if (j >= 0 && s.charAt(j) == '(') {
                used[j] = true;
                used[i] = true;
            }
        }
        int best = 0;
        int run = 0;
        for (boolean matched : used) {
            run = matched ? run + 1 : 0;
            best = Math.max(best, run);
        }
        return best;
    }
}
