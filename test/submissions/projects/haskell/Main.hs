import Parens.Sweep (sweep)

longestValidParentheses :: String -> Int
longestValidParentheses s = max (sweep '(' s) (sweep ')' (reverse s))
