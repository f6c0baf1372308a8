using Shared.Piles;

public class Solution {
    public int LongestValidParentheses(string s) {
        return new Pile(s).Longest();
    }
}
