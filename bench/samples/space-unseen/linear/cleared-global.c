int runs[100001];

int longestValidParentheses(char *s) {
    memset(runs, 0, sizeof runs);
    int top = 0, best = 0;
    for (runs[0] = 0; *s; s++) {
        if (*s == '(') runs[++top] = 0;
        else if (top == 0) runs[0] = 0;
        else if (top--, (runs[top] += runs[top + 1] + 2) > best) best = runs[top];
    }
    return best;
}
