char *longestBalancedSegment(char *s) {
    // Your code here.
    return "";
}
