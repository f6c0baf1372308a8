class Solution {
    int depth, run, best;

    void add(boolean opens) {
        run++;
        depth += opens ? 1 : -1;
        if (depth < 0) depth = run = 0;
        if (depth == 0) best = Math.max(best, run);
    }

    public int longestValidParentheses(String s) {
        for (char c : s.toCharArray()) add(c == '(');
        depth = run = 0;
        for (int i = s.length() - 1; i >= 0; i--) add(s.charAt(i) == ')');
        return best;
    }
}
