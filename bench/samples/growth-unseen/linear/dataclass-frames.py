from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Frame:
    length: int
    parent: int


class Solution:
    def longestValidParentheses(self, s: str) -> int:
        frames = [Frame(0, -1)]
        for ch in s:
            top = frames[-1]
            if ch == "(":
                frames.append(Frame(0, len(frames) - 1))
            elif top.parent < 0:
                frames.append(Frame(0, -1))
            else:
                outer = frames[top.parent]
                frames.append(replace(outer, length=outer.length + top.length + 2))
        return max(frame.length for frame in frames)
