int longestValidParentheses(char *s) {
    short runs[strlen(s) + 1];
    int top = 0, best = 0;
    for (runs[0] = 0; *s; s++) {
        if (*s == '(') runs[++top] = 0;
        else if (top == 0) runs[0] = 0;
        else if (top--, (runs[top] += runs[top + 1] + 2) > best) best = runs[top];
    }
    return best;
}
