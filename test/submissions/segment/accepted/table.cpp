pair<int, int> longestBalancedSegment(const string &s) {
    int n = s.size();
    int start = 0;
    int best = 0;
    vector<int> run(n + 1);
    for (int i = 0; i < n; i++) {
        if (s[i] == ')' && i > run[i] && s[i - run[i] - 1] == '(') {
            run[i + 1] = run[i] + 2 + run[i - run[i] - 1];
        }
        if (run[i + 1] > best) {
            best = run[i + 1];
            start = i + 1 - best;
        }
    }
    return {start, start + best};
}
