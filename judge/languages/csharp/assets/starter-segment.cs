public class Solution {
    public string LongestBalancedSegment(string s) {
        // Your code here.
        return "";
    }
}
