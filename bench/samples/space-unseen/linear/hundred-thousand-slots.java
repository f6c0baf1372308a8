class Solution {
    public int longestValidParentheses(String s) {
        int[] runs = new int[100005];
        int top = 0, best = 0;
        for (int i = 0; i < s.length(); i++) {
            if (s.charAt(i) == '(') runs[++top] = 0;
            else if (top == 0) runs[0] = 0;
            else best = Math.max(best, runs[top - 1] += runs[top--] + 2);
        }
        return best;
    }
}
