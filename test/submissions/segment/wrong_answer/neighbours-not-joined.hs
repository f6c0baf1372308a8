longestBalancedSegment :: String -> String
longestBalancedSegment s = take n (drop (end - n) s)
  where
    (n, end) = maximum (zip (map head (scanl step [0] s)) [0 ..])
    step runs '(' = 0 : runs
    step (inner : before : runs) _ = inner + 2 : runs
    step _ _ = [0]
