fun longestBalancedSegment(s: String): String {
    var start = 0
    var best = 0
    for (i in 0 until s.length) {
        var depth = 0
        for (j in i until s.length) {
            if (s[j] == '(') {
                depth += 1
            } else {
                depth -= 1
            }
            if (depth < 0) {
                break
            }
            if (depth == 0 && j + 1 - i > best) {
                start = i
                best = j + 1 - i
            }
        }
    }
    return s.substring(start, start + best)
}
