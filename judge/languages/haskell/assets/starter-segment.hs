longestBalancedSegment :: String -> String
longestBalancedSegment s =
  -- Your code here.
  ""
