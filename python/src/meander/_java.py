"""The virtual machine with Meander's container, and the passage of values and exceptions to and from it."""

import atexit
import functools
import os
import re
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import jpype
import numpy as np
from numpy.typing import NDArray

from . import _installation
from ._errors import InputError, JavaError, SolveError

Array = NDArray[np.float64]

_DEBIAN_JAR = Path("/usr/share/java/org.jpype.jar")

_lock = threading.Lock()
_container: Any = None
_process: int | None = None


@functools.cache
def api(name: str) -> Any:
    """A class by its name below ``org.meander.api``."""
    return jdk(f"org.meander.api.{name}")


def jdk(name: str) -> Any:
    """Any class by its full name."""
    _running()
    return jpype.JClass(name)


def service(name: str) -> Any:
    """The service of one of the API's interfaces."""
    return _running().service(api(name))


def path(file: str | os.PathLike[str]) -> Any:
    """Java's working folder does not follow Python's, so the path is made absolute here."""
    return jdk("java.nio.file.Paths").get(str(Path(file).absolute()))


def doubles(values: Array) -> Any:
    """A Java array with a copy of the values, row after row."""
    return jpype.JArray(jpype.JDouble)(np.ascontiguousarray(values).reshape(-1))


def array(values: Any) -> Array:
    """A copy of a Java array of doubles."""
    return np.array(values, dtype=np.float64)


def flat(matrix: Any) -> Array:
    """A copy of a Matrix, row after row."""
    return array(matrix.copy().data())


def plain(value: Any) -> Any:
    """Part of a summary, as dicts, lists and Python's own scalars."""
    if isinstance(value, jpype.JClass("java.util.Map")):
        return {str(entry.getKey()): plain(entry.getValue()) for entry in value.entrySet()}
    if isinstance(value, jpype.JClass("java.util.Collection")):
        return [plain(item) for item in value]
    if isinstance(value, jpype.JClass("java.lang.Boolean")):
        return bool(value)
    if isinstance(value, int):
        return int(value)
    if isinstance(value, float):
        return float(value)
    return None if value is None else str(value)


@contextmanager
def translated() -> Iterator[None]:
    """Raises Java's exceptions as the package's."""
    refuse_fork()
    try:
        yield
    except jpype.JException as error:
        if isinstance(error, api("InputException")):
            raise InputError(str(error.getMessage())) from None
        if isinstance(error, api("SolveException")):
            raise SolveError(str(error.getMessage())) from None
        raise SolveError(f"failed: {error.toString()}") from error


def refuse_fork() -> None:
    """A forked process has none of Java's threads, and would hang."""
    if _process not in (None, os.getpid()):
        raise JavaError(
            "Java does not survive a fork. Use threads, which Meander runs side by side, or start processes with"
            " multiprocessing.get_context('spawn')."
        )


def _running() -> Any:
    global _container, _process
    refuse_fork()
    with _lock:
        if _container is None:
            home = _installation.home()
            _start_machine(home)
            _process = os.getpid()
            try:
                folder = jpype.JClass("java.nio.file.Paths").get(str(home))
                _container = jpype.JClass("org.meander.launcher.Embedded").start(folder)
            except jpype.JException as error:
                raise JavaError(f"Meander did not start: {error.toString()}") from error
            # This runs before JPype's own handler, which waits for the container's threads.
            atexit.register(_stop)
    return _container


def _start_machine(home: Path) -> None:
    jars = [str(jar) for jar in sorted((home / "lib").glob("*.jar"))]
    if jpype.isJVMStarted():
        for jar in jars:
            jpype.addClassPath(jar)
        return
    java = _installation.java_home()
    # Debian keeps JPype's own jar apart from the module, which then cannot find it.
    if not Path(jpype.__file__).parent.with_name("org.jpype.jar").exists() and _DEBIAN_JAR.exists():
        jars.append(str(_DEBIAN_JAR))
    try:
        jpype.startJVM(str(_installation.library(java)), *_options(home, java), classpath=jars, interrupt=False)
    except (OSError, RuntimeError, SystemError) as error:
        raise JavaError(f"The Java in {java} did not start ({error}); check MEANDER_OPTS and JAVA_OPTS.") from error
    if threading.current_thread() is not threading.main_thread():
        # Java counts the thread that started it as its main one, and would wait for that at exit.
        jpype.JClass("java.lang.Thread").detach()


def _options(home: Path, java: Path) -> list[str]:
    """Those of the command. With -Xrs, Java leaves Ctrl-C and the other signals to Python."""
    lines = (home / "lib" / "jvm.options").read_text(encoding="utf-8").splitlines()
    options = ["-Xrs", "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED"]
    options += [word for line in lines for word in line.partition("#")[0].split()]
    own = f"{os.environ.get('JAVA_OPTS', '')} {os.environ.get('MEANDER_OPTS', '')}"
    if not re.search(r"-XX:\+Use\w*GC", f"{own} {os.environ.get('JAVA_TOOL_OPTIONS', '')}"):
        options.append("-XX:+UseParallelGC")
    if heap := os.environ.get("MEANDER_HEAP"):
        # Java ends the whole process when it is given a heap that it cannot start in.
        if not re.fullmatch(r"(?i)[1-9]\d*[gt]|[1-9]\d+m", heap):
            raise JavaError(f"MEANDER_HEAP={heap}: give a whole number with its unit, such as 6g or 800m")
        options.append(f"-Xmx{heap}")
    # Newer machines warn of JPype's native code.
    if _installation.version(java) >= 22:
        options.append("--enable-native-access=ALL-UNNAMED")
    return options + own.split()


def _stop() -> None:
    if _process == os.getpid() and jpype.isJVMStarted():
        _container.close()
