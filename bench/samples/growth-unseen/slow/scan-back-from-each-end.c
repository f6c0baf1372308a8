int longestValidParentheses(char* s) {
    int best = 0;
    for (int end = 0; s[end]; end++) {
        int owed = 0;
        for (int start = end; start >= 0; start--) {
            owed += s[start] == ')' ? 1 : -1;
            if (owed < 0) break;
            if (owed == 0 && end - start + 1 > best) best = end - start + 1;
        }
    }
    return best;
}
