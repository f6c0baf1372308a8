#include "sweep.h"
#include <string.h>

int longestValidParentheses(char *s) {
    int n = strlen(s), a = sweep(s, n, 0), b = sweep(s, n, 1);
    return a > b ? a : b;
}
