Token = Struct.new(:at, :label, :extra)

def longest_valid_parentheses(s)
  tokens = s.chars.each_with_index.map { |c, i| Token.new(i, "#{c} at #{i}", [c, i]) }
  loose = [Token.new(-1, "edge", [])]
  tokens.map do |token|
    if token.label.start_with?("(") then loose << token; 0
    elsif loose.size == 1 then loose[0] = token; 0
    else loose.pop; token.at - loose.last.at
    end
  end.max || 0
end
