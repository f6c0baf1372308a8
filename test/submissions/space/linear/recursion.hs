import qualified Data.ByteString.Char8 as B

longestValidParentheses :: B.ByteString -> Int
longestValidParentheses s = from 0 0
  where
    from at most
      | at >= B.length s = most
      | otherwise = case run at 0 most of Found next _ most' -> from (next + 1) most'
    run at len most
      | at >= B.length s || B.index s at == ')' = Found at len most
      | otherwise = case run (at + 1) 0 most of
          Found end inner most'
            | end >= B.length s -> Found end len most'
            | otherwise -> run (end + 1) (len + inner + 2) (max most' (len + inner + 2))

data Found = Found !Int !Int !Int
