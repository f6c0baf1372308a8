type tally struct{ depth, run, best int }

func longestValidParentheses(s string) int {
	add := func(t *tally, opens bool) *tally {
		if opens {
			return &tally{t.depth + 1, t.run + 1, t.best}
		} else if t.depth == 0 {
			return &tally{0, 0, t.best}
		} else if t.depth == 1 {
			return &tally{0, t.run + 1, max(t.best, t.run+1)}
		}
		return &tally{t.depth - 1, t.run + 1, t.best}
	}
	there, back := &tally{}, &tally{}
	runes := []rune(s)
	for i, c := range runes {
		there, back = add(there, c == '('), add(back, runes[len(runes)-1-i] == ')')
	}
	return max(there.best, back.best)
}
