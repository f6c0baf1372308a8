int longestValidParentheses(const string& s) {
    int n = s.size(), best = 0;
    vector<bool> unmatched(n);
    for (int i = 0, depth = 0; i < n; i++)
        if ((depth += s[i] == '(' ? 1 : -1) < 0) unmatched[i] = true, depth = 0;
    for (int i = n - 1, depth = 0; i >= 0; i--)
        if ((depth += s[i] == ')' ? 1 : -1) < 0) unmatched[i] = true, depth = 0;
    for (int i = 0, run = 0; i < n; i++) best = max(best, run = unmatched[i] ? 0 : run + 1);
    return best;
}
