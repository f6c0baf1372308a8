# Put solution.py beside this file and run: pytest
# It defines longestBalancedSegment, as a method of Solution or as a function, which returns the segment as a string.
import pytest

import solution


def check(name, length, text):
    # Without an id, pytest would name the test after its input, and copy that into an environment variable.
    return pytest.param(text, length, id=name)


def is_balanced(segment):
    depth = 0
    for character in segment:
        depth += 1 if character == "(" else -1
        if depth < 0:
            return False
    return depth == 0


CASES = [
    check("placeholder", 0, ""),
]


# Any of several equally long segments is right.
@pytest.mark.parametrize("text, length", CASES)
def test_longest_balanced_segment(text, length):
    owner = solution.Solution() if hasattr(solution, "Solution") else solution
    solve = getattr(owner, "longestBalancedSegment", None) or owner.longest_balanced_segment
    segment = solve(text)
    assert isinstance(segment, str), "the answer must be a string"
    found, balanced, actual = segment in text, is_balanced(segment), len(segment)
    assert found, "the answer does not stand in the input"
    assert balanced, "the answer is not balanced"
    assert actual == length
