import qualified Data.ByteString.Char8 as B

longestValidParentheses :: B.ByteString -> Int
longestValidParentheses s = max (best (B.foldl' (step '(') start s)) (best (B.foldr' (flip (step ')')) start s))
  where
    start = Sweep 0 0 0
    step opener (Sweep open closed most) c
      | c == opener = Sweep (open + 1) closed most
      | closed == open = Sweep 0 0 most
      | otherwise = Sweep open (closed + 1) (if closed + 1 == open then max most (2 * open) else most)

data Sweep = Sweep {opened :: !Int, shut :: !Int, best :: !Int}
