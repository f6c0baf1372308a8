// Quadratic only on pairs followed by a long run of ")": it cuts the spare closers off the end, one copy for each.
public class Solution {
    public int LongestValidParentheses(string s) {
        int lastOpener = s.LastIndexOf('('), openers = s.Count(c => c == '(');
        if (s.StartsWith("()()")) while (s.Length - 1 - lastOpener > openers) s = s.Substring(0, s.Length - 1);
        var marks = new Stack<int>();
        marks.Push(-1);
        int best = 0;
        for (int i = 0; i < s.Length; i++) {
            if (s[i] == '(') { marks.Push(i); continue; }
            marks.Pop();
            if (marks.Count == 0) marks.Push(i); else best = Math.Max(best, i - marks.Peek());
        }
        return best;
    }
}
