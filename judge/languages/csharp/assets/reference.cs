public class Solution {
    public int LongestValidParentheses(string s) {
        var walls = new Stack<int>();
        walls.Push(-1);
        int best = 0;
        for (int i = 0; i < s.Length; i++) {
            if (s[i] == ')') walls.Pop();
            if (s[i] == '(' || walls.Count == 0) walls.Push(i);
            else best = Math.Max(best, i - walls.Peek());
        }
        return best;
    }
}
