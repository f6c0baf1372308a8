#include <stdio.h>
char line[30005];
int main(void) {
    int best = 0;
    scanf("%s", line);
    for (int end = 0; line[end]; end++) {
        for (int start = end, depth = 0; start >= 0 && depth >= 0; start--) {
            depth += line[start] == ')' ? 1 : -1;
            if (depth == 0 && end + 1 - start > best) best = end + 1 - start;
        }
    }
    printf("%d\n", best);
}
