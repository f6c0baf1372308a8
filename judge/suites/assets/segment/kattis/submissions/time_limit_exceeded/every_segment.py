#!/usr/bin/env python3
# Right, but cubic: it works out the depths of every segment.
from itertools import accumulate

row = input()
steps = [1 if character == "(" else -1 for character in row]
best = ""
for start in range(len(steps)):
    for end in range(start + 2, len(steps) + 1, 2):
        depths = list(accumulate(steps[start:end]))
        if depths[-1] == 0 and min(depths) == 0:
            best = max(best, row[start:end], key=len)
print(best)
