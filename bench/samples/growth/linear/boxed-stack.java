class Solution {
    public int longestValidParentheses(String s) {
        Stack<Integer> left = new Stack<>();
        int best = 0;
        for (int i = 0; i < s.length(); i++) {
            if (s.charAt(i) == ')' && !left.isEmpty() && s.charAt(left.peek()) == '(') left.pop();
            else left.push(i);
            best = Math.max(best, i - (left.isEmpty() ? -1 : left.peek()));
        }
        return best;
    }
}
