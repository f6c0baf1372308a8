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
MAX_FIELDS = 4
# Longer than any answer: a structure with a cycle must end.
MAX_TREE_LENGTH = 2_000_000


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

    def reply(self, tag, payload="", longest=1000):
        flush(self.printed)
        unsent = ("%s%s %s\n" % (self.nonce, tag, payload[:longest].replace("\n", "\v"))).encode("utf-8", "replace")
        while unsent:
            unsent = unsent[write(self.out, unsent) :]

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


def is_brackets(value):
    return type(value) is str and not value.strip("()")


def fields_of(value):
    """Without the strings that only name a kind of node. None for a value that has no fields."""
    if isinstance(value, (slice, range)):
        fields = [value.start, value.stop]
    elif isinstance(value, (tuple, list, dict)):
        fields = value.values() if isinstance(value, dict) else value
    elif hasattr(value, "__dict__") and not callable(value):
        fields = [field for name, field in vars(value).items() if not name.endswith("_")]
    elif hasattr(value, "__slots__"):
        fields = [getattr(value, name, None) for name in value.__slots__]
    else:
        return None
    return [field for field in fields if type(field) is not str or is_brackets(field)]


def printed_tree(root):
    """A node has two fields, and an empty tree has none or is None. None for anything else."""
    pending, printed, close = [root], [], object()
    while pending:
        node = pending.pop()
        fields = [] if node is None or node is close else fields_of(node)
        if fields is None or len(fields) not in (0, 2) or len(printed) > MAX_TREE_LENGTH:
            return None
        if node is close:
            printed.append(")")
        elif fields:
            printed.append("(")
            pending += fields[1], close, fields[0]
    return "".join(printed)


def leaves_of(value, depth=0):
    """A result as the flat list of integers and bracket strings that a D reply holds, or None."""
    if value is None:
        return []
    if type(value) is int or is_brackets(value):
        return [value]
    fields = fields_of(value) if depth <= 2 else None
    if fields is None:
        return None
    if all(field in ("(", ")") for field in fields):
        return ["".join(fields)]
    tree = printed_tree(value)
    if tree is not None:
        return [tree]
    parts = [leaves_of(field, depth + 1) for field in fields] if len(fields) <= MAX_FIELDS else [None]
    return None if None in parts else sum(parts, [])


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
    if type(value) is int:
        return host.reply("A", "%d %d" % (ns, value))
    leaves = leaves_of(value)
    if leaves is not None:
        host.reply("D", json.dumps(leaves), longest=None)
    # A tree's own text may be too deep to make.
    is_long = leaves and type(value) is not str and any(type(leaf) is str and len(leaf) > 200 for leaf in leaves)
    host.reply("V", "%d %r" % (ns, leaves if is_long else value))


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
