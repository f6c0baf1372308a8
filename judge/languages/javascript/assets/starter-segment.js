/**
 * @param {string} s
 * @returns {string}
 */
function longestBalancedSegment(s) {
  // Your code here.
}
