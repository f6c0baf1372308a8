-- The specification: of all the segments that parse, take the largest. It is right, and takes cubic time.
import Data.List (inits, tails)
import Data.Maybe (mapMaybe)

-- A balanced string is empty, or is "(" ++ inner ++ ")" ++ after.
data Tree = Nul | Bin Tree Tree

lbsl :: String -> Int
lbsl = size . lbs

lbs :: String -> Tree
lbs = foldr larger Nul . mapMaybe parse . concatMap inits . tails
  where
    larger t u = if size t >= size u then t else u

-- The number of characters that the tree prints as.
size :: Tree -> Int
size Nul = 0
size (Bin inner after) = 2 + size inner + size after

parse :: String -> Maybe Tree
parse text = case tree text of
  Just (t, "") -> Just t
  _ -> Nothing
  where
    tree ('(' : rest) = do
      (inner, ')' : more) <- tree rest
      (after, left) <- tree more
      Just (Bin inner after, left)
    tree rest = Just (Nul, rest)
