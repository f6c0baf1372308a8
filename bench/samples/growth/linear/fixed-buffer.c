int longestValidParentheses(char *s) {
    static int walls[30001];
    int top = 0, best = 0;
    walls[0] = -1;
    for (int i = 0; s[i]; i++) {
        if (s[i] == '(') walls[++top] = i;
        else if (top == 0) walls[0] = i;
        else if (i - walls[--top] > best) best = i - walls[top];
    }
    return best;
}
