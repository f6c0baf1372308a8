def longest_valid_parentheses(s)
  steps = []
  first_seen = { 0 => -1 }
  best = 0
  s.each_char.with_index do |ch, i|
    steps << (ch == "(" ? 1 : -1)
    depth = steps.sum
    first_seen.delete(depth + 1)
    first_seen[depth] ||= i
    best = [best, i - first_seen[depth]].max
  end
  best
end
