import qualified Data.ByteString.Lazy.Char8 as L

widest s = maximum . map head . scanl step [0] $ L.unpack s
  where
    step runs '(' = 0 : runs
    step (inner : before : runs) _ = before + inner + 2 : runs
    step _ _ = [0]
