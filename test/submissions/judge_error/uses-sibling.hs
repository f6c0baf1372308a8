import Piles (longestRun)

longestValidParentheses :: String -> Int
longestValidParentheses s = longestRun s
