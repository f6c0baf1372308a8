function longestBalancedSegment(s: string): string {
  // Your code here.
  return "";
}
