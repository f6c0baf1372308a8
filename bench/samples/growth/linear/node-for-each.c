int longestValidParentheses(char *s) {
    struct node { int at; struct node *below; } *top = NULL, *old;
    int wall = -1, best = 0;
    for (int i = 0; s[i]; i++) {
        if (s[i] == '(') { old = top; top = malloc(sizeof *top); *top = (struct node){i, old}; continue; }
        if (!top) { wall = i; continue; }
        old = top; top = top->below; free(old);
        if (i - (top ? top->at : wall) > best) best = i - (top ? top->at : wall);
    }
    for (; top; top = old) { old = top->below; free(top); }
    return best;
}
