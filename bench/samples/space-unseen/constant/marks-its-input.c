int longestValidParentheses(char *s) {
    int n = strlen(s), best = 0;
    for (int i = 0, depth = 0; i < n; i++)
        if ((depth += s[i] == '(' ? 1 : -1) < 0) s[i] = '|', depth = 0;
    for (int i = n - 1, depth = 0; i >= 0; i--)
        if (s[i] != '|' && (depth += s[i] == ')' ? 1 : -1) < 0) s[i] = '|', depth = 0;
    for (int i = 0, run = 0; i < n; i++)
        if ((run = s[i] == '|' ? 0 : run + 1) > best) best = run;
    return best;
}
