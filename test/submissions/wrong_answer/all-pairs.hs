longestValidParentheses :: String -> Int
longestValidParentheses = snd . foldl step (0, 0)
  where
    step (open, n) '(' = (open + 1, n)
    step (open, n) _ = if open > 0 then (open - 1, n + 2) else (0, n)
