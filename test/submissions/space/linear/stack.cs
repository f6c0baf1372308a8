public class Solution {
    public int LongestValidParentheses(string s) {
        var runs = new Stack<int>();
        int run = 0, best = 0;
        foreach (char c in s) {
            if (c == '(') {
                runs.Push(run);
                run = 0;
            } else {
                run = runs.Count == 0 ? 0 : runs.Pop() + run + 2;
            }
            best = Math.Max(best, run);
        }
        return best;
    }
}
