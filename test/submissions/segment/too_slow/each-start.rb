def longest_balanced_segment(s)
  best = [0, 0]
  s.size.times do |start|
    depth = 0
    (start...s.size).each do |i|
      depth += s[i] == "(" ? 1 : -1
      break if depth < 0
      best = [start, i + 1 - start] if depth == 0 && i + 1 - start > best[1]
    end
  end
  s[*best]
end
