int longestValidParentheses(string s) {
    unordered_map<int, int> first{{0, -1}};
    int depth = 0, best = 0;
    for (int i = 0; i < (int)s.size(); i++) {
        if (s[i] == ')') first.erase(depth--);
        else depth++;
        best = max(best, i - first.emplace(depth, i).first->second);
    }
    return best;
}
