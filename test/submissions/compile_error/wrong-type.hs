module Solution (longestValidParentheses) where

longestValidParentheses :: String -> Int
longestValidParentheses s =
  length s + "two" -- <- here
