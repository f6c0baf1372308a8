#!/usr/bin/env python3
# Usage: validate.py INPUT ANSWER FEEDBACK_FOLDER < OUTPUT. Any segment as long as the judge's own is right.
import os
import sys
from itertools import accumulate

ACCEPTED, WRONG = 42, 43


def reject(reason):
    with open(os.path.join(sys.argv[3], "judgemessage.txt"), "w") as message:
        print(reason, file=message)
    sys.exit(WRONG)


row, longest = (open(path, "rb").read().strip() for path in sys.argv[1:3])
segment = sys.stdin.buffer.read().strip()
if len(segment) != len(longest):
    reject("the output has %d characters, and a longest segment %d" % (len(segment), len(longest)))
if segment not in row:
    reject("the output does not stand in the input")
depths = [0, *accumulate(1 if byte == ord("(") else -1 for byte in segment)]
if min(depths) < 0 or depths[-1] != 0:
    reject("the output is not balanced")
sys.exit(ACCEPTED)
