#include <string.h>

int longestValidParentheses(char* s) {
    static int ending[30001];
    memset(ending, 0, sizeof ending);
    int best = 0;
    for (int i = 0; s[i] != '\0'; i++) {
        int open = i - ending[i] - 1;
        if (s[i] == ')' && open >= 0 && s[open] == '(') {
            ending[i + 1] = ending[i] + 2 + ending[open];
            if (ending[i + 1] > best) best = ending[i + 1];
        }
    }
    return best;
}
