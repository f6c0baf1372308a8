fun longestBalancedSegment(s: String): String {
    var start = 0
    var best = 0
    val run = IntArray(s.length + 1)
    for (i in 0 until s.length) {
        if (s[i] == ')' && i > run[i] && s[i - run[i] - 1] == '(') {
            run[i + 1] = run[i] + 2
        }
        if (run[i + 1] > best) {
            best = run[i + 1]
            start = i + 1 - best
        }
    }
    return s.substring(start, start + best)
}
