import qualified Data.ByteString.Char8 as B

longestValidParentheses :: B.ByteString -> Int
longestValidParentheses s = max (sweep "'('" 0 1 (Sweep 0 0 0)) (sweep "')'" (B.length s - 1) (-1) (Sweep 0 0 0))
  where
    sweep opener i by so
      | i < 0 || i >= B.length s = best so
      | otherwise = sweep opener (i + by) by $! step (show (B.index s i) == opener) so

data Sweep = Sweep {opened :: !Int, shut :: !Int, best :: !Int}

step :: Bool -> Sweep -> Sweep
step opens (Sweep open closed most)
  | opens = Sweep (open + 1) closed most
  | closed == open = Sweep 0 0 most
  | otherwise = Sweep open (closed + 1) (if closed + 1 == open then max most (2 * open) else most)
