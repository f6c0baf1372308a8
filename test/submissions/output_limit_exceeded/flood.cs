public class Solution {
    public int LongestValidParentheses(string s) {
        for (int i = 0; i < 100_000; i++) Console.WriteLine(new string('x', 1000));
        return 0;
    }
}
