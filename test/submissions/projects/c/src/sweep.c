#include "../include/sweep.h"

int sweep(const char *s, int n, int back) {
    int depth = 0, start = 0, best = 0;
    for (int i = 0; i < n; i++) {
        depth += s[back ? n - 1 - i : i] == (back ? ')' : '(') ? 1 : -1;
        if (depth < 0) { depth = 0; start = i + 1; }
        if (depth == 0 && i + 1 - start > best) best = i + 1 - start;
    }
    return best;
}

int main(void) { return 0; }
