package app;

import app.util.Sweep;

public class Solution {
    public int longestValidParentheses(String s) { return Math.max(Sweep.run(s, false), Sweep.run(s, true)); }
}
