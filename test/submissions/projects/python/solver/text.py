OPENER = "("
