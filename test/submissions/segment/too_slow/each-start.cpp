pair<int, int> longestBalancedSegment(const string &s) {
    int n = s.size();
    int start = 0;
    int best = 0;
    for (int i = 0; i < n; i++) {
        int depth = 0;
        for (int j = i; j < n; j++) {
            if (s[j] == '(') {
                depth += 1;
            } else {
                depth -= 1;
            }
            if (depth < 0) {
                break;
            }
            if (depth == 0 && j + 1 - i > best) {
                start = i;
                best = j + 1 - i;
            }
        }
    }
    return {start, start + best};
}
