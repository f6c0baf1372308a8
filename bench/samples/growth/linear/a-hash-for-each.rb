def longest_valid_parentheses(s)
  tokens = s.chars.each_with_index.map { |c, i| { char: c, key: "k#{i}", tags: [c, i] } }
  paired = {}
  open = []
  tokens.each do |token|
    if token[:char] == "("
      open << token
    elsif (mate = open.pop)
      paired[mate[:key]] = paired[token[:key]] = true
    end
  end
  run = 0
  tokens.map { |token| run = paired[token[:key]] ? run + 1 : 0 }.max || 0
end
