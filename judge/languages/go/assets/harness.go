// Package lbsharness runs a Go submission. The protocol is in docs/architecture.md.
package lbsharness

import (
	"bufio"
	"fmt"
	"os"
	"reflect"
	"runtime/debug"
	"strings"
	"syscall"
	"time"
)

var (
	inputs        = bufio.NewReaderSize(os.Stdin, 1<<16)
	replies       = os.Stdout
	isProgram     = os.Getenv("LBS_PROGRAM") != ""
	measuresSpace = os.Getenv("LBS_METER") != ""
	// It is set already in a process that was started for one input.
	nonce = os.Getenv("LBS_NONCE")
	began syscall.Rusage
)

func readLine() (string, bool) {
	line, err := inputs.ReadString('\n')
	return strings.TrimSuffix(line, "\n"), err == nil
}

func reply(tag rune, payload string) {
	fmt.Fprintf(replies, "%s%c %.1000s\n", nonce, tag, payload)
}

func usage() (now syscall.Rusage) {
	syscall.Getrusage(syscall.RUSAGE_SELF, &now)
	return
}

// It runs before the submission's own initialisers, which may read standard input.
func init() {
	if nonce == "" {
		nonce, _ = readLine()
		reply('S', "")
		if isProgram || measuresSpace {
			restartForEachInput()
		}
	}
	if isProgram {
		began = usage()
		return
	}
	os.Stdin, _ = os.Open(os.DevNull)
	// Endless recursion should overflow the stack before it meets the memory limit.
	debug.SetMaxStack(64 << 20)
}

// Run runs a program's own main, and says how long it took.
func Run(main func()) {
	main()
	now := usage()
	reply('T', fmt.Sprint(now.Utime.Nano()+now.Stime.Nano()-began.Utime.Nano()-began.Stime.Nano()))
}

func shown(value interface{}) string {
	if text, isText := value.(string); isText {
		return fmt.Sprintf("%q", text)
	} else if several, areSeveral := value.([]interface{}); areSeveral {
		return fmt.Sprint(several)
	}
	return fmt.Sprintf("%T(%v)", value, value)
}

// Serve answers inputs until there are no more.
func Serve(call func(string) interface{}) {
	reply('R', "")
	for s, ok := readLine(); ok; s, ok = readLine() {
		start := time.Now()
		value := call(s)
		ns := time.Since(start).Nanoseconds()
		// Some kernels count nothing.
		if began.Minflt > 0 {
			reply('B', fmt.Sprint(held()))
		}
		if kind := reflect.ValueOf(value).Kind(); kind >= reflect.Int && kind <= reflect.Uint64 {
			reply('A', fmt.Sprintf("%d %d", ns, value))
		} else {
			if leaves, ok := leavesOf(reflect.ValueOf(value), 0); ok {
				fmt.Fprintf(replies, "%sD [%s]\n", nonce, strings.Join(leaves, ","))
			}
			reply('V', fmt.Sprintf("%d %s", ns, shown(value)))
		}
	}
}
