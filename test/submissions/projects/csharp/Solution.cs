using App.Util;

public class Solution {
    public int LongestValidParentheses(string s) => Math.Max(Sweep.Run(s, false), Sweep.Run(s, true));
}
