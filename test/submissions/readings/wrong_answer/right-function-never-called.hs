widest :: String -> Int
widest = maximum . map head . scanl step [0]
  where
    step runs '(' = 0 : runs
    step (inner : before : runs) _ = before + inner + 2 : runs
    step _ _ = [0]

main :: IO ()
main = getLine >>= print . length
