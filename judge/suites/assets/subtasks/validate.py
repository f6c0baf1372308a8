#!/usr/bin/env python3
# Usage: validate.py [SUBTASK] < INPUT. Each group's testdata.yaml names its subtask.
import re
import sys

MAX_LENGTH = 30000
SHORT_LENGTH = 64
MIDDLING_LENGTH = 1000
VALID, INVALID = 42, 43


def reject(reason):
    print(reason, file=sys.stderr)
    sys.exit(INVALID)


def kind_of(row):
    waiting, has_stray_closer = 0, False
    for character in row:
        if character == "(":
            waiting += 1
        elif waiting:
            waiting -= 1
        else:
            has_stray_closer = True
    if waiting:
        return "both_unmatched" if has_stray_closer else "unmatched_opener"
    if has_stray_closer:
        return "unmatched_closer"
    return "neighbours" if ")(" in row else "nesting" if row else "empty_string"


# Bytes, because text mode would let a carriage return through.
data = sys.stdin.buffer.read()
if not re.fullmatch(rb"[()]*\n", data):
    reject("expected one line of parentheses, ending in a line feed")
row = data[:-1].decode()
subtask = sys.argv[1] if len(sys.argv) > 1 else "linear_time"
longest = {"linear_time": MAX_LENGTH, "long_inputs": MIDDLING_LENGTH}.get(subtask, SHORT_LENGTH)
if len(row) > longest:
    reject("the line is longer than %d characters" % longest)
if subtask not in ("linear_time", "long_inputs") and kind_of(row) != subtask:
    reject("the line belongs to %s, not to %s" % (kind_of(row), subtask))
sys.exit(VALID)
