longestValidParentheses :: String -> Int
longestValidParentheses = maximum . map head . scanl step [0]

step :: [Int] -> Char -> [Int]
step runs '(' = 0 : runs -- <- here
step (inner : before : runs) _ = before + inner + 2 : runs
