#!/usr/bin/env python3
# Right, but quadratic: from each start, it works out the depths of all the rest of the row.
from itertools import accumulate

row = input()
steps = [1 if character == "(" else -1 for character in row]
best = ""
for start in range(len(row)):
    depths = [0, *accumulate(steps[start:]), -1]
    before_the_drop = depths[: depths.index(-1)]
    length = max(i for i, depth in enumerate(before_the_drop) if depth == 0)
    best = max(best, row[start : start + length], key=len)
print(len(best))
