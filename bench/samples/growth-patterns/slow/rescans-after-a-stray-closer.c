/* Quadratic only on "(()))" repeated, and the like: a stray ")" right after a nest makes it look for the best again. */
#include <stdlib.h>
#include <string.h>

int longestValidParentheses(char *s) {
    int n = strlen(s), best = 0;
    int *run = calloc(n + 1, sizeof(int));
    for (int i = 1; i < n; i++) {
        if (s[i] == '(') continue;
        int mate = i - run[i] - 1;
        if (mate >= 0 && s[mate] == '(') run[i + 1] = run[i] + 2 + run[mate];
        else if (run[i] == 4 && s[i - 2] == ')')
            for (int k = 0; k <= i; k++) if (run[k] > best) best = run[k];
    }
    for (int k = 0; k <= n; k++) if (run[k] > best) best = run[k];
    free(run);
    return best;
}
