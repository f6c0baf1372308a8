# Quadratic only on "(()())" repeated: outer pieces that hold neighbours are kept in a list, which is summed anew.
def longest_valid_parentheses(s)
  marks, pieces, plain, best = [], [], 0, 0
  wall = -1
  s.each_char.with_index do |c, i|
    if c == "("
      marks << i
    elsif marks.empty?
      wall, pieces, plain = i, [], 0
    else
      mate = marks.pop
      if marks.empty? && s[mate, 4] == "(()("
        pieces << i - mate + 1
        best = [best, plain + pieces.sum].max
      else
        plain += i - mate + 1 if marks.empty?
        best = [best, i - (marks.last || wall)].max
      end
    end
  end
  best
end
