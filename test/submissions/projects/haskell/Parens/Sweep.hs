module Parens.Sweep (sweep) where

sweep :: Char -> String -> Int
sweep opener = go 0 0 0
  where
    go :: Int -> Int -> Int -> String -> Int
    go _ _ best [] = best
    go !depth !len !best (c : rest)
      | c == opener = go (depth + 1) (len + 1) best rest
      | depth == 0 = go 0 0 best rest
      | otherwise = go (depth - 1) (len + 1) (if depth == 1 then max best (len + 1) else best) rest
