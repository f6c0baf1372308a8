"""Runs a Python submission under CPython or Pyodide. The protocol is in docs/architecture.md."""
import builtins
import atexit
import gc
import json
import os
import random
import sys
from os import _exit, write
from time import perf_counter_ns, process_time_ns

sys.path.append(os.path.dirname(globals().get("__file__", "")))
import lbs_loading as loading

sys.path.pop()

PR_SET_CHILD_SUBREAPER, PR_SET_THP_DISABLE = 36, 41


class Host:
    """Keeps the real standard input and output from the submission."""

    def __init__(self):
        self.lines = open(os.dup(0), encoding="utf-8", newline="\n")
        self.out = os.dup(1)
        self.nonce = self.lines.readline().strip()
        self.printed = sys.stdout = sys.__stdout__ = open(1, "w", encoding="utf-8", errors="replace", closefd=False)

    def supply_input(self, text):
        with open("input.txt", "w+") as file:
            file.write(text)
            file.seek(0)
            os.dup2(file.fileno(), 0)
        sys.stdin = sys.__stdin__ = open(0, closefd=False)

    def reply(self, tag, payload=""):
        flush(self.printed)
        write(self.out, ("%s%s %s\n" % (self.nonce, tag, payload[:1000].replace("\n", "\v"))).encode("utf-8", "replace"))

    def fail(self, tag, payload):
        self.reply(tag, payload)
        # Stays until the host has looked at it.
        self.lines.read()
        _exit(1)

    def fail_with(self, error):
        self.fail(*loading.describe(error))


def flush(stream):
    try:
        stream.flush()
    except (AttributeError, ValueError, OSError):
        pass  # The submission closed or replaced it.


def bytes_touched():
    """So far in this process; 0 where the system does not count. Pyodide's host replaces this, and process_time_ns."""
    if os.name != "posix" or sys.platform == "emscripten":
        return 0
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_minflt * resource.getpagesize()


def warm_up(entry):
    """Gives what a call on a short input holds, such as a fixed buffer.

    It also touches the pages of the interpreter's own counts of references, which the next call is then not charged for.
    """
    if sys.platform == "emscripten":
        return 0
    import _tracemalloc

    function, arguments = entry(")(()(())")
    _tracemalloc.start()
    function(*arguments)
    held = _tracemalloc.get_traced_memory()[1]
    _tracemalloc.stop()
    return held


def measure(host, entry, s):
    held = warm_up(entry)
    answer(host, *entry(s), bytes_touched, held)


def answer(host, function, arguments, touched=int, held=0):
    before = touched()
    start = perf_counter_ns()
    value = function(*arguments)
    ns = perf_counter_ns() - start
    if before:
        host.reply("B", "%d" % (held + touched() - before))
    host.reply("A" if type(value) is int else "V", "%d %r" % (ns, value))


def run_program(host, job, statements, line):
    """Runs it to its end as the interpreter would, but for the slow tearing down of its own modules."""
    host.supply_input(line.replace("\v", "\n"))
    random.seed()
    start = process_time_ns()
    try:
        loading.run(host, job, statements)
    except SystemExit as error:
        if error.code:
            raise
    if "threading" in sys.modules:
        sys.modules["threading"]._shutdown()
    atexit._run_exitfuncs()
    ns = process_time_ns() - start
    flush(sys.stdout)
    flush(sys.stderr)
    # That closes the files which it left open.
    vars(sys.modules["solution"]).clear()
    host.reply("T", "%d" % ns)


def prepare():
    """Gives the host, what to do with each line of input, and whether each needs fresh state."""
    host = Host()
    job = json.loads(host.lines.readline())
    host.supply_input("")
    random.seed()
    host.reply("S")
    statements = loading.parse(host, job)
    if job["kind"] == "syntax":
        host.fail("R", "")
    if job["kind"] == "program":
        return host, lambda line: run_program(host, job, statements, line), True
    try:
        entry = loading.find_entry(host, job, loading.run(host, job, statements))
    except BaseException as error:
        host.fail_with(error)
    if not job.get("measuresSpace"):
        return host, lambda line: answer(host, *entry(line[:-1])), False
    if not host.printed.closed:
        # Or thousands of printed strings would wait in a list, and pass for the call's own.
        host.printed.reconfigure(write_through=True)
    # Nobody reads what it prints here, and under Pyodide that would take most of the time.
    builtins.print = lambda *values, **options: None
    return host, lambda line: measure(host, entry, line[:-1]), True


def serve(host, handle, lines):
    try:
        for line in lines:
            handle(line)
    except BaseException as error:
        host.fail_with(error)


def serve_in_forks(host, handle):
    """A child takes each line. This process ends as the child did, unless that succeeded."""
    try:
        from ctypes import CDLL

        # Orphans stay where the host counts them, and memory comes a page at a time.
        for option in (PR_SET_CHILD_SUBREAPER, PR_SET_THP_DISABLE):
            CDLL(None).prctl(option, 1, 0, 0, 0)
    except (ImportError, AttributeError, OSError, TypeError):
        pass  # Only Linux has these.
    # Its import would be repeated in each child.
    bytes_touched()
    for line in host.lines:
        # Or the child's collector would touch every page that the harness has.
        gc.freeze()
        child = os.fork() if hasattr(os, "fork") else 0
        if child == 0:
            serve(host, handle, [line])
            _exit(0)
        status = os.waitpid(child, 0)[1]
        if status:
            _exit(128 + os.WTERMSIG(status) if os.WIFSIGNALED(status) else os.WEXITSTATUS(status))
        host.reply("X")


def main():
    """Under Pyodide it may give a function that takes one line, for a host that puts the memory back each time."""
    host, handle, needs_fresh_state = prepare()
    host.reply("R")
    if not needs_fresh_state:
        serve(host, handle, host.lines)
    elif sys.platform != "emscripten":
        serve_in_forks(host, handle)
    else:
        gc.freeze()
        return lambda: serve(host, handle, [host.lines.readline()]) or "js" not in sys.modules


if __name__ == "__main__":
    # Its globals must outlive its place in sys.modules.
    harness = sys.modules[__name__]
    main()
