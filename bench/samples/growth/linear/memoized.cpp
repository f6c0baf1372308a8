int longestValidParentheses(string s) {
    int n = s.size(), best = 0;
    vector<int> known(n + 1, -1);
    function<int(int)> from = [&](int i) {
        if (i >= n || s[i] == ')') return 0;
        if (known[i] >= 0) return known[i];
        int j = i + 1 + from(i + 1);
        return known[i] = j < n && s[j] == ')' ? j + 1 - i + from(j + 1) : 0;
    };
    for (int i = 0; i < n; i++) best = max(best, from(i));
    return best;
}
