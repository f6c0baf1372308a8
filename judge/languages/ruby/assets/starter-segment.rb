# @param {String} s
# @return {String}
def longest_balanced_segment(s)
  # Your code here.
  ""
end
