longestValidParentheses :: String -> Int
longestValidParentheses s =
  -- Your code here.
  0
