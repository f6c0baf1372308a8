def longest_balanced_segment(s)
  run = [0] * (s.size + 1)
  s.each_char.with_index do |c, i|
    next unless c == ")" && i > run[i] && s[i - run[i] - 1] == "("
    run[i + 1] = run[i] + 2 + run[i - run[i] - 1]
  end
  s[run.index(run.max) - run.max, run.max]
end
