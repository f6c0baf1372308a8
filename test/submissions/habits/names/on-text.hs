{-# LANGUAGE OverloadedStrings #-}
import qualified Data.Text as T

widest :: T.Text -> Int
widest = maximum . map head . scanl step [0] . T.unpack
  where
    step runs '(' = 0 : runs
    step (inner : before : runs) _ = before + inner + 2 : runs
    step _ _ = [0]
