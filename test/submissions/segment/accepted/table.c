char *longestBalancedSegment(char *s) {
    int n = strlen(s);
    int start = 0;
    int best = 0;
    int run[n + 1];
    memset(run, 0, sizeof run);
    for (int i = 0; i < n; i++) {
        if (s[i] == ')' && i > run[i] && s[i - run[i] - 1] == '(') {
            run[i + 1] = run[i] + 2 + run[i - run[i] - 1];
        }
        if (run[i + 1] > best) {
            best = run[i + 1];
            start = i + 1 - best;
        }
    }
    s[start + best] = 0;
    return s + start;
}
