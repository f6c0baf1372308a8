public class Solution {
    public int LongestValidParentheses(string s) {
        var queue = s.ToList();
        var loose = new Stack<int>(new[] { -1 });
        int best = 0;
        for (int i = 0; queue.Count > 0; i++, queue.RemoveAt(0)) {
            if (queue[0] == '(') { loose.Push(i); continue; }
            loose.Pop();
            if (loose.Count == 0) loose.Push(i);
            else best = Math.Max(best, i - loose.Peek());
        }
        return best;
    }
}
