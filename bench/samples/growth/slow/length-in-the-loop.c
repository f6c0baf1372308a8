int longestValidParentheses(char *s) {
    int *walls = calloc(strlen(s) + 1, sizeof *walls), top = 0, best = 0;
    walls[0] = -1;
    for (int i = 0; i < (int)strlen(s); i++) {
        if (s[i] == '(') walls[++top] = i;
        else if (top == 0) walls[0] = i;
        else if (i - walls[--top] > best) best = i - walls[top];
        s[i] = '.';
    }
    free(walls);
    return best;
}
