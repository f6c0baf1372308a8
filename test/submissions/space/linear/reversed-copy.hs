import qualified Data.ByteString.Char8 as B

longestValidParentheses :: B.ByteString -> Int
longestValidParentheses s = max (sweep '(' s) (sweep ')' (B.reverse s))
  where
    sweep opener = best . B.foldl' (\so c -> step (c == opener) so) (Sweep 0 0 0)

data Sweep = Sweep {opened :: !Int, shut :: !Int, best :: !Int}

step :: Bool -> Sweep -> Sweep
step opens (Sweep open closed most)
  | opens = Sweep (open + 1) closed most
  | closed == open = Sweep 0 0 most
  | otherwise = Sweep open (closed + 1) (if closed + 1 == open then max most (2 * open) else most)
