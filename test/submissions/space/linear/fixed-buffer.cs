public class Solution {
    static int[] walls = new int[30001];

    public int LongestValidParentheses(string s) {
        int top = 0, best = 0;
        walls[0] = -1;
        for (int i = 0; i < s.Length; i++) {
            if (s[i] == '(') walls[++top] = i;
            else if (top == 0) walls[0] = i;
            else best = Math.Max(best, i - walls[--top]);
        }
        return best;
    }
}
