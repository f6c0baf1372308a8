#!/usr/bin/env python3
# The right length, but cut from the start of the row: (( for (().
row = input()
ending_at = [0] * (len(row) + 1)
for i, character in enumerate(row):
    opener = i - ending_at[i] - 1
    if character == ")" and opener >= 0 and row[opener] == "(":
        ending_at[i + 1] = ending_at[opener] + ending_at[i] + 2
print(row[: max(ending_at)])
