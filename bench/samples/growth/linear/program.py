line = input().strip()
walls, best = [-1], 0
for i, c in enumerate(line):
    if c == "(" or len(walls) == 1:
        walls[len(walls) - (c == ")"):] = [i]
    else:
        walls.pop()
        best = max(best, i - walls[-1])
print(best)
