public class Solution {
    public int LongestValidParentheses(string s) {
        var all = new List<byte[]>();
        for (int i = 0; i < 800; i++) all.Add(Enumerable.Repeat((byte)1, 1 << 20).ToArray());
        return all.Count;
    }
}
