#include <stdio.h>
char line[100005];
int ending[100005];
int main(void) {
    int best = 0;
    scanf("%s", line);
    for (int i = 0; line[i]; i++) {
        int j = i - ending[i] - 1;
        if (line[i] == ')' && j >= 0 && line[j] == '(') ending[i + 1] = ending[i] + 2 + ending[j];
        if (ending[i + 1] > best) best = ending[i + 1];
    }
    printf("%d\n", best);
}
