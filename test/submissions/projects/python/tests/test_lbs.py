from solver.lbs import longest_valid_parentheses

assert longest_valid_parentheses("(" ==
