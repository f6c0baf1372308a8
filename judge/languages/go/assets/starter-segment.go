func longestBalancedSegment(s string) string {
	// Your code here.
	return ""
}
