import qualified Data.ByteString as B

longestValidParentheses :: String -> Int
longestValidParentheses s = sum (map B.length pieces) + sum (map B.length (reverse pieces))
  where
    pieces = [B.replicate (1000000 + length s) (fromIntegral i) | i <- [1 .. 800 :: Int]]
