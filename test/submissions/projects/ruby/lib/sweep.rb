module Sweep
  def self.call(text, opener)
    depth = start = best = 0
    text.each_char.with_index do |c, i|
      depth += c == opener ? 1 : -1
      depth, start = 0, i + 1 if depth < 0
      best = [best, i + 1 - start].max if depth == 0
    end
    best
  end
end
