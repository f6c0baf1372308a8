require_relative "lib/sweep"

def longest_valid_parentheses(s)
  [Sweep.call(s, "("), Sweep.call(s.reverse, ")")].max
end
