template <class Characters> int sweep(const Characters& s, char opener) {
    int depth = 0, run = 0, best = 0;
    for (char c : s) {
        run++;
        if ((depth += c == opener ? 1 : -1) < 0) depth = run = 0;
        if (depth == 0) best = max(best, run);
    }
    return best;
}

int longestValidParentheses(string s) {
    int there = sweep(s, '(');
    reverse(s.begin(), s.end());
    return max(there, sweep(s, ')'));
}
