-- A right fold builds a chain of thunks as long as the input.
longestValidParentheses :: String -> Int
longestValidParentheses = snd . foldr step ([0], 0)
  where
    step ')' ~(runs, best) = (0 : runs, best)
    step _ ~(runs, best) = case runs of
      inner : after : rest -> let run = inner + after + 2 in (run : rest, max best run)
      _ -> ([0], best)
