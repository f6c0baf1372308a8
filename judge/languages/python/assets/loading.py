"""Loads a Python submission for harness.py, and finds what to call. `host` has reply(tag, payload) and fail(tag, payload)."""
import __future__
import ast
import builtins
import importlib
import os
import sys
import types
from textwrap import dedent

FILE = "solution.py"
# The package that the solution is taken to be in, for its relative imports.
PACKAGE = "lbs_project"
# The sources of its other files, by their paths.
SENT = {}
# Eight frames for each character of the longest input.
RECURSION_LIMIT = 250_000
# What LeetCode imports. Where two modules have a name, the later one wins.
STARRED = "string re datetime typing collections heapq bisect copy math random itertools functools operator io sys json"
# No candidate's own module is likely to have one of these names.
STANDARD = set(STARRED.split() + "os time array dataclasses enum statistics fractions decimal abc queue".split())
# What those modules hold in other versions of Python 3, besides the typing module's many names.
OF_OTHER_VERSIONS = set(
    """pairwise batched cache lcm gcd cbrt exp2 sumprod StrEnum Iterable Iterator Callable Sequence Mapping
    MutableMapping MutableSequence Hashable clock heappush_max heappop_max heapify_max""".split()
)


def public_names(module):
    return getattr(module, "__all__", None) or [name for name in dir(module) if not name.startswith("_")]


def supplied_names():
    names = {}
    for module in map(importlib.import_module, STARRED.split()):
        names.update((name, getattr(module, name)) for name in public_names(module) if not hasattr(builtins, name))
    for stream in ("stdin", "stdout", "stderr"):
        del names[stream]
    names.update((name, importlib.import_module(name)) for name in STARRED.split() + ["os", "time"])
    return dict(names, exit=sys.exit, quit=sys.exit)


# As built-ins they need no copying for each case of a program, which would touch pages all over the heap.
vars(builtins).update(supplied_names())


class Missing:
    """Stands for something imported from a module that was not sent. Only using it is an error."""

    def __init__(self, error):
        self._error = error

    def _refuse(self, *args, **kwargs):
        raise ModuleNotFoundError(str(self._error), name=self._error.name)

    __call__ = __getattr__ = __getitem__ = __mro_entries__ = _refuse
    __eq__ = __ne__ = __lt__ = __gt__ = __le__ = __ge__ = __bool__ = __index__ = __neg__ = __contains__ = _refuse
    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __hash__ = __iter__ = _refuse


def describe(error):
    """The tag of a failure, and its payload: its line in the submission, and its message."""
    line, frame, names, place = 0, error.__traceback__, {}, ""
    while frame:
        path = frame.tb_frame.f_code.co_filename
        place = " (%s, line %d)" % (path, frame.tb_lineno) if path in SENT and path != FILE else ""
        if frame.tb_frame.f_code.co_filename == FILE:
            line, names = frame.tb_lineno or line, frame.tb_frame.f_globals
        frame = frame.tb_next
    is_standard = str(getattr(error, "name", "")).split(".")[0] in getattr(sys, "stdlib_module_names", ())
    if sys.platform == "emscripten" and isinstance(error, ModuleNotFoundError) and is_standard:
        return "E", "%d Pyodide has no module %s" % (line, error.name)
    # After `from missing import *`, any unknown name may be that module's.
    not_sent = isinstance(error, ModuleNotFoundError) or (type(error) is NameError and "*" in names)
    tag = "F" if not_sent else "M" if isinstance(error, MemoryError) else "E"
    return tag, "%d %s" % (line, ": ".join(filter(None, [type(error).__name__, str(error)])) + place)


class SuppliedModules:
    """An importer of the modules whose source came with the job."""

    def __init__(self, sources):
        self.sources = sources

    def find_spec(self, name, path=None, target=None):
        from importlib.machinery import ModuleSpec

        return ModuleSpec(name, self, is_package="." not in name) if name in self.sources else None

    def create_module(self, spec):
        return None

    def exec_module(self, module):
        exec(compile(self.sources[module.__name__], module.__name__, "exec"), vars(module))


class SentModules:
    """An importer of the submission's other files. A name finds the file, or the folder, whose path ends in it."""

    def find_spec(self, name, path=None, target=None):
        from importlib.machinery import ModuleSpec

        parts = [part for part in name.split(".") if part != PACKAGE]
        own = [file for file in sorted(SENT, key=len) if ("/" + file).endswith("/".join([""] + parts) + ".py")]
        folder = "/".join([""] + parts + [""])
        if parts and own:
            return ModuleSpec(name, self, origin=own[0])
        if not any(folder in "/" + file for file in SENT):
            return None
        own = [file for file in SENT if parts and ("/" + file).endswith(folder + "__init__.py")]
        return ModuleSpec(name, self, origin=own[0] if own else None, is_package=True)

    def create_module(self, spec):
        return None

    def exec_module(self, module):
        path = module.__spec__.origin
        if path:
            module.__file__ = path
            exec(compile(SENT[path], path, "exec"), vars(module))


def parse(host, job):
    """The file's top-level statements, each with its code. A syntax error ends the process."""
    sys.meta_path.append(SuppliedModules(job.get("modules", {})))
    SENT.update(job.get("files", {}))
    if SENT:
        sys.meta_path.append(SentModules())
    try:
        for path, source in SENT.items():
            compile(source, path, "exec")
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        host.fail("C", "0 %s: %s" % (type(error).__name__, error))
    try:
        tree = ast.parse(dedent(job["source"]), FILE)
        compile(tree, FILE, "exec")
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        reason = getattr(error, "msg", error)
        host.fail("C", "%d %s: %s" % (getattr(error, "lineno", 0) or 0, type(error).__name__, reason))
    if job.get("python2"):
        tree = importlib.import_module("lbs_python2").translate(tree)
    flags = __future__.annotations.compiler_flag
    return [(one, compile(ast.Module([one], []), FILE, "exec", flags)) for one in single_imports(tree.body)]


def single_imports(statements):
    for statement in statements:
        if isinstance(statement, ast.Import):
            yield from (ast.copy_location(ast.Import([name]), statement) for name in statement.names)
        elif isinstance(statement, ast.ImportFrom):
            for name in statement.names:
                yield ast.copy_location(ast.ImportFrom(statement.module, [name], statement.level), statement)
        else:
            yield statement


def is_invented(statement):
    """Whether an import that failed asks the standard library for something that it never had."""
    name = statement.names[0].name
    module = (getattr(statement, "module", name) or "").split(".")[0]
    if getattr(statement, "level", 0) or module not in STANDARD or name in OF_OTHER_VERSIONS:
        return False
    return module != "typing" or name.lower() in ("stack", "queue", "int", "str", "string", "list", "integer")


def run(host, job, statements):
    """Runs the file a statement at a time, so that its own failing test need not hide its solution.

    Gives the failures of definitions, by name.
    """
    program = job["kind"] == "program"
    module = types.ModuleType("__main__" if program else "solution")
    names = vars(module)
    names.update(__file__=FILE, stdin=sys.stdin, stdout=sys.stdout, stderr=sys.stderr)
    if SENT:
        names["__package__"] = PACKAGE + "." + PACKAGE
    for starred in map(importlib.import_module, job.get("starred", [])):
        names.update((name, getattr(starred, name)) for name in public_names(starred))
    sys.modules["solution"] = sys.modules["__main__"] = module
    sys.argv = [FILE]
    os.environ["ONLINE_JUDGE"] = "true"
    sys.setrecursionlimit(RECURSION_LIMIT)
    failures = {}
    for statement, code in statements:
        try:
            exec(code, names)
            failures.pop(getattr(statement, "name", None), None)
        except BaseException as error:
            if isinstance(error, ImportError) and isinstance(statement, (ast.Import, ast.ImportFrom)):
                if is_invented(statement):
                    host.fail("E", describe(error)[1].split(" (/")[0])
                name = statement.names[0]
                names.setdefault(name.asname or name.name.split(".")[0], Missing(error))
            elif program or isinstance(error, MemoryError):
                raise
            failures[getattr(statement, "name", None)] = describe(error)
            host.reply("N", describe(error)[1])
    return failures


def awaited(function):
    """Steps a coroutine by hand, since Pyodide cannot block on an event loop."""

    def stepped(*arguments):
        coroutine = function(*arguments)
        try:
            while True:
                coroutine.send(None)
        except StopIteration as stop:
            return stop.value
        except RuntimeError as error:
            if "event loop" not in str(error):
                raise
        return importlib.import_module("asyncio").run(function(*arguments))

    return stepped


def find_entry(host, job, failures):
    """Gives a function from an input to the entry and its arguments. A method gets a new instance, as on LeetCode."""
    path = job["path"]
    try:
        owner = sys.modules["solution"]
        for name in path[:-1]:
            owner = getattr(owner, name)
        function = getattr(owner, path[-1])
    except AttributeError:
        host.fail(*failures.get(path[0], ("E", "0 %s was never defined" % ".".join(path))))
    if path[0] in failures:
        # An earlier definition of the name would be graded in place of the one that failed.
        host.fail(*failures[path[0]])
    arguments = eval("lambda s: (%s,)" % job["arguments"], {})
    adapted = awaited if job.get("awaited") else lambda function: function
    if not job["onInstance"]:
        return lambda s: (adapted(function), arguments(s))
    if len(path) == 1:
        # A method that was pasted without its class: the file's functions stand for the others.
        owner = type("Solution", (), {k: v for k, v in vars(owner).items() if isinstance(v, types.FunctionType)})
    try:
        owner()
    except TypeError as error:
        host.fail("U", "0 the judge cannot make a %s to call: %s" % (path[-2], error))
    return lambda s: (adapted(getattr(owner(), path[-1])), arguments(s))
