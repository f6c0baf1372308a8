class Solution {
    public String longestBalancedSegment(String s) {
        // Your code here.
        return "";
    }
}
