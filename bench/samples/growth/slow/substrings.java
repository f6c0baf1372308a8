class Solution {
    public int longestValidParentheses(String s) {
        int[] walls = new int[s.length() + 1];
        int top = 0, best = 0;
        for (int i = 1; !s.isEmpty(); i++, s = s.substring(1)) {
            if (s.startsWith("(")) walls[++top] = i;
            else if (top == 0) walls[0] = i;
            else best = Math.max(best, i - walls[--top]);
        }
        return best;
    }
}
