def longest_valid_parentheses(s)
  start = { run: 0, saved: nil, best: 0 }
  final = s.chars.inject(start) do |state, ch|
    if ch == "("
      state.merge(run: 0, saved: [state[:run], state[:saved]])
    elsif state[:saved]
      before, rest = state[:saved]
      run = before + state[:run] + 2
      state.merge(run: run, saved: rest, best: [state[:best], run].max)
    else
      state.merge(run: 0)
    end
  end
  final[:best]
end
