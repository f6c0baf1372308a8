-- The linear algorithm: one scan from the right, which keeps the longest balanced prefix of each suffix.
import Data.List (foldl')

data Tree = Nul | Bin Tree Tree

-- Trees with their sizes, as they would print with an unmatched ")" between each and the next.
type Forest = [(Tree, Int)]

lbsl :: String -> Int
lbsl = snd . longest

lbs :: String -> Tree
lbs = fst . longest

longest :: String -> (Tree, Int)
longest = foldl' larger (Nul, 0) . map head . scanl (flip step) [(Nul, 0)] . reverse
  where
    larger t u = if snd t > snd u then t else u

step :: Char -> Forest -> Forest
step ')' forest = (Nul, 0) : forest
step _ ((inner, m) : (after, n) : forest) = (Bin inner after, 2 + m + n) : forest
step _ _ = [(Nul, 0)]
