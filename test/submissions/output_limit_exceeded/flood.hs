import Control.Monad (replicateM_)

main :: IO ()
main = getLine >> replicateM_ 100000 (putStrLn (replicate 1000 'x'))
