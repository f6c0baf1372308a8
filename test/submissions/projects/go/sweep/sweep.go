package sweep

func Run(s string, back bool) (best int) {
	depth, start := 0, 0
	for i := range s {
		if (back && s[len(s)-1-i] == ')') || (!back && s[i] == '(') {
			depth++
		} else if depth--; depth < 0 {
			depth, start = 0, i+1
		}
		if depth == 0 && i+1-start > best {
			best = i + 1 - start
		}
	}
	return
}
