module Puzzles.Brackets (main) where

import Test.QuickCheck

widest :: (Ord n, Num n) => [Char] -> n
widest = maximum . map head . scanl step [0]
  where
    step runs '(' = 0 : runs
    step (inner : before : runs) _ = before + inner + 2 : runs
    step _ _ = [0]

prop_even s = property (even (widest s))

main :: IO ()
main = quickCheck prop_even
