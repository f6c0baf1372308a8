#include <stdlib.h>

struct Link { int index; struct Link* below; };

static struct Link* pushLink(struct Link* top, int index) {
    struct Link* node = malloc(sizeof *node);
    node->index = index;
    node->below = top;
    return node;
}

static struct Link* popLink(struct Link* top) {
    struct Link* below = top->below;
    free(top);
    return below;
}

int longestValidParentheses(char* s) {
    struct Link* top = pushLink(NULL, -1);
    int best = 0;
    for (int i = 0; s[i]; i++) {
        if (s[i] == ')') top = popLink(top);
        if (s[i] == '(' || !top) top = pushLink(top, i);
        else if (i - top->index > best) best = i - top->index;
    }
    while (top) top = popLink(top);
    return best;
}
