int longestValidParentheses(char *s) {
    int n = strlen(s), best = 0;
    for (int back = 0; back < 2; back++) {
        for (int k = 0, depth = 0, start = 0; k < n; k++) {
            depth += s[back ? n - 1 - k : k] == "()"[back] ? 1 : -1;
            if (depth < 0) depth = 0, start = k + 1;
            else if (depth == 0 && k + 1 - start > best) best = k + 1 - start;
        }
    }
    return best;
}
