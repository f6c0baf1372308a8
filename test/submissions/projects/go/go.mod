module example.org/parens
