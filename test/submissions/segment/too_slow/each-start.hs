import Data.List (tails)

longestBalancedSegment :: String -> (Int, Int)
longestBalancedSegment s = (start, n)
  where
    (n, start) = maximum [(k, i) | (i, rest) <- zip [0 ..] (tails s), (k, 0) <- zip [0 ..] (depths rest)]
    depths = takeWhile (>= 0) . scanl (\d c -> if c == '(' then d + 1 else d - 1 :: Int) 0
