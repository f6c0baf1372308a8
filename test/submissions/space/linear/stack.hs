longestValidParentheses :: String -> Int
longestValidParentheses = maximum . map head . scanl step [0]
  where
    step runs '(' = 0 : runs
    step (inner : before : runs) _ = before + inner + 2 : runs
    step _ _ = [0]
