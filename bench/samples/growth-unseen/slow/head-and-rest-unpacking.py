class Solution:
    def longestValidParentheses(self, s: str) -> int:
        rest = list(s)
        runs = [0]
        best = 0
        while rest:
            ch, *rest = rest
            if ch == "(":
                runs.append(0)
            elif len(runs) == 1:
                runs[0] = 0
            else:
                inner = runs.pop()
                runs[-1] += inner + 2
                best = max(best, runs[-1])
        return best
