def longest_valid_parentheses(s)
  opens = []
  pairs = s.each_char.with_index.filter_map do |ch, i|
    if ch == "("
      opens.push(i)
      nil
    elsif !opens.empty?
      [opens.pop, i]
    end
  end
  pairs.flatten.sort.chunk_while { |a, b| b == a + 1 }.map(&:size).max || 0
end
