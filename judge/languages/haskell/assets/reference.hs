longestValidParentheses :: String -> Int
longestValidParentheses = go 0 0 [-1]
  where
    go :: Int -> Int -> [Int] -> String -> Int
    go !best !_ _ [] = best
    go best i walls ('(' : rest) = go best (i + 1) (i : walls) rest
    go best i (_ : walls@(wall : _)) (_ : rest) = go (max best (i - wall)) (i + 1) walls rest
    go best i _ (_ : rest) = go best (i + 1) [i] rest
