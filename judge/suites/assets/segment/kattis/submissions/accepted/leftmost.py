#!/usr/bin/env python3
# Of several longest segments, it prints the first.
row = input()
ending_at = [0] * (len(row) + 1)
for i, character in enumerate(row):
    opener = i - ending_at[i] - 1
    if character == ")" and opener >= 0 and row[opener] == "(":
        ending_at[i + 1] = ending_at[opener] + ending_at[i] + 2
end = ending_at.index(max(ending_at))
print(row[end - ending_at[end] : end])
