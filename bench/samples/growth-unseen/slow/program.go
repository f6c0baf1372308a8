package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"
)

func main() {
	line, _ := bufio.NewReader(os.Stdin).ReadString('\n')
	s := strings.TrimSpace(line)
	best := 0
	for start := range s {
		opened, closed := 0, 0
		for end := start; end < len(s) && closed <= opened; end++ {
			if s[end] == '(' {
				opened++
			} else {
				closed++
			}
			if opened == closed && 2*closed > best {
				best = 2 * closed
			}
		}
	}
	fmt.Println(best)
}
