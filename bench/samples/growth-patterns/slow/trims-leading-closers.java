// Quadratic only on an input that starts with a long run of ")".
class Solution {
    public int longestValidParentheses(String s) {
        while (s.startsWith(")")) s = s.substring(1);
        int[] marks = new int[s.length() + 1];
        int top = 0, best = 0;
        marks[0] = -1;
        for (int i = 0; i < s.length(); i++) {
            if (s.charAt(i) == '(') marks[++top] = i;
            else if (top == 0) marks[0] = i;
            else best = Math.max(best, i - marks[--top]);
        }
        return best;
    }
}
