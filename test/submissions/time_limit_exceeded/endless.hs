longestValidParentheses :: String -> Int
longestValidParentheses s = go (length s)
  where
    go n = if n < 0 then n else go ((n + 1) `mod` 1000)
