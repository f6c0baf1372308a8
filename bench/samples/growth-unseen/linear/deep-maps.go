package main

import "strconv"

func scan(s string, i int, runs map[string]*int) int {
	if i == len(s) {
		return 0
	}
	at := func(k int) int {
		if run := runs[strconv.Itoa(k)]; run != nil {
			return *run
		}
		return 0
	}
	here := 0
	if mate := i - at(i-1) - 1; s[i] == ')' && mate >= 0 && s[mate] == '(' {
		here = at(i-1) + 2 + at(mate-1)
	}
	runs[strconv.Itoa(i)] = &here
	if later := scan(s, i+1, runs); later > here {
		return later
	}
	return here
}

func longestValidParentheses(s string) int {
	return scan(s, 0, map[string]*int{})
}
