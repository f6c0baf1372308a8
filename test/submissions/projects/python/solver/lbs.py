from .marks import Marks
from solver.text import OPENER


def longest_valid_parentheses(s):
    marks, best = Marks([-1]), 0
    for i, c in enumerate(s):
        if c == OPENER:
            marks.append(i)
        elif len(marks) == 1:
            marks[0] = i
        else:
            best = max(best, i - marks.drop())
    return best
