class Solution {
    int depth, run, best;

    void add(boolean opens) {
        run++;
        depth += opens ? 1 : -1;
        if (depth < 0) depth = run = 0;
        if (depth == 0) best = Math.max(best, run);
    }

    public int longestValidParentheses(String s) {
        s.chars().forEach(c -> add(c == '('));
        depth = run = 0;
        IntStream.rangeClosed(1, s.length()).mapToObj(i -> s.charAt(s.length() - i)).forEach(c -> add(c == ')'));
        return best;
    }
}
