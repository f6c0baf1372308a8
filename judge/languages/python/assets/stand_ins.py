"""What Pyodide has in place of threads and of the resource module, as far as contest programs use them."""

import sys
import threading
import types

NO_THREADS = "Pyodide has no threads"


def run_now(thread):
    """A thread runs to its end at once, which is one of the orders that real threads could take."""
    try:
        thread.run()
    except SystemExit:
        pass
    except Exception as error:
        # What only this sandbox causes must reach the judge. A real thread's error would only be printed.
        if NO_THREADS in str(error) or str(error).startswith("Stack overflow"):
            raise
        sys.excepthook(*sys.exc_info())


def start(thread):
    if sys._getframe(1).f_code.co_filename != "solution.py":
        raise RuntimeError(NO_THREADS)
    # A daemon runs only if something waits for it.
    thread.lbs_waits = thread.daemon
    if not thread.lbs_waits:
        run_now(thread)


def join(thread, timeout=None):
    if vars(thread).pop("lbs_waits", False):
        run_now(thread)


def wait(condition, timeout=None):
    raise RuntimeError(NO_THREADS + " that could end this wait")


def resource_module():
    """Limits can be read and set, and change nothing: the judge's own hold."""
    module = types.ModuleType("resource")
    names = "CPU FSIZE DATA STACK CORE RSS NPROC NOFILE MEMLOCK AS".split()
    vars(module).update(("RLIMIT_" + name, number) for number, name in enumerate(names))
    limits = {}
    module.error = OSError
    module.RLIM_INFINITY = -1
    module.getrlimit = lambda kind: limits.get(kind, (-1, -1))
    module.setrlimit = limits.__setitem__

    def lacking(name):
        if name.startswith("__"):
            raise AttributeError(name)
        raise RuntimeError("Pyodide has no resource." + name)

    module.__getattr__ = lacking
    return module


threading.stack_size = lambda size=0: 0
threading.Thread.start = start
threading.Thread.join = join
threading.Condition.wait = wait
sys.modules["resource"] = resource_module()
