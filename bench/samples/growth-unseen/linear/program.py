import sys
from collections import deque


def main():
    line = sys.stdin.readline().strip()
    leftovers = deque([("#", -1)])
    best = 0
    for i, ch in enumerate(line):
        if ch == ")" and leftovers[0][0] == "(":
            leftovers.popleft()
            best = max(best, i - leftovers[0][1])
        else:
            leftovers.appendleft((ch, i))
    print(best)


main()
