longestValidParentheses :: String -> Int
longestValidParentheses s = go 0 [-1] 0
  where
    n = length s
    go i loose best
      | i == n = best
      | s !! i == '(' = go (i + 1) (i : loose) best
      | (_ : rest@(below : _)) <- loose = go (i + 1) rest (max best (i - below))
      | otherwise = go (i + 1) [i] best
