class Solution {
public:
    string longestBalancedSegment(string s) {
        // Your code here.
        return "";
    }
};
