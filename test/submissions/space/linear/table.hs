import Control.Monad
import Data.Array.ST
import Data.Array.Unboxed
import qualified Data.ByteString.Char8 as B

longestValidParentheses :: B.ByteString -> Int
longestValidParentheses s = maximum (elems endings)
  where
    endings :: UArray Int Int
    endings = runSTUArray $ do
      ending <- newArray (0, B.length s) 0
      forM_ [1 .. B.length s - 1] $ \i -> do
        mate <- (i - 1 -) <$> readArray ending i
        when (B.index s i == ')' && mate >= 0 && B.index s mate == '(') $
          readArray ending mate >>= writeArray ending (i + 1) . (i - mate + 1 +)
      return ending
