int longestValidParentheses(string s) {
    priority_queue<pair<int, char>> left;
    left.push({-1, ')'});
    int best = 0;
    for (int i = 0; i < (int)s.size(); i++) {
        if (s[i] == ')' && left.top().second == '(') left.pop();
        else left.push({i, s[i]});
        best = max(best, i - left.top().first);
    }
    return best;
}
