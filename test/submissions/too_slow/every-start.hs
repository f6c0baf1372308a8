import Data.List (tails)

longestValidParentheses :: String -> Int
longestValidParentheses s = maximum [n | rest <- tails s, (n, 0) <- zip [0 ..] (depths rest)]
  where
    depths = takeWhile (>= 0) . scanl (\d c -> if c == '(' then d + 1 else d - 1 :: Int) 0
