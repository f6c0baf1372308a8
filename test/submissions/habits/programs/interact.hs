import qualified Data.ByteString.Char8 as B

main = B.getContents >>= print . maximum . map head . scanl step [0] . B.unpack . B.strip
  where
    step runs '(' = 0 : runs
    step (inner : before : runs) _ = before + inner + 2 : runs
    step _ _ = [0]
