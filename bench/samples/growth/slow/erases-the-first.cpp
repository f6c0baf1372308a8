int longestValidParentheses(string s) {
    vector<int> walls{-1};
    int best = 0;
    for (int i = 0; !s.empty(); i++, s.erase(0, 1)) {
        if (s[0] == '(') walls.push_back(i);
        else if (walls.size() == 1) walls[0] = i;
        else walls.pop_back(), best = max(best, i - walls.back());
    }
    return best;
}
