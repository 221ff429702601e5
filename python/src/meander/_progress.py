"""Runs long work on a thread of Java's, while the caller shows its progress and can be interrupted."""

import functools
import logging
import queue
import sys
import time
from collections.abc import Callable
from typing import Any

import jpype

from . import _java
from ._errors import warn

Listener = Callable[[str, int, int], object]
Progress = Listener | bool | None

_log = logging.getLogger("meander")


def watch(work: Callable[[Any], Any], progress: Progress, reword: Callable[[str], str] = str) -> Any:
    """Calls `work` with Java's ``Progress``, and returns what it does.

    Progress, notes and warnings reach the user on the calling thread. Any exception there, such as KeyboardInterrupt,
    cancels the work, and is raised once that has stopped.
    """
    line = _Line(shown=progress is True or (progress is None and _interactive()))
    listener = progress if callable(progress) else line.update
    calls: queue.SimpleQueue[Callable[[], object] | None] = queue.SimpleQueue()
    outcome: list[Any] = []

    def give_warning(message: str) -> None:
        line.clear()
        warn(message)

    def run(heard: Any) -> None:
        try:
            with _java.translated():
                outcome.append(work(heard))
        except BaseException as failure:
            outcome.append(failure)
        finally:
            calls.put(None)

    methods = {
        "update": lambda stage, done, total: calls.put(functools.partial(listener, str(stage), int(done), int(total))),
        "note": lambda message: calls.put(functools.partial(_log.info, reword(str(message)))),
        "warn": lambda message: calls.put(functools.partial(give_warning, reword(str(message)))),
    }
    task = functools.partial(run, jpype.JProxy(_java.api("Progress"), dict=methods))
    thread = _java.jdk("java.lang.Thread")(jpype.JProxy("java.lang.Runnable", dict={"run": task}), "meander-python")
    thread.setDaemon(True)
    try:
        thread.start()
        while (call := _next(calls)) is not None:
            call()
    except BaseException:
        thread.interrupt()
        while thread.isAlive():
            time.sleep(0.01)
        raise
    finally:
        line.clear()
    if isinstance(outcome[0], BaseException):
        raise outcome[0]
    return outcome[0]


def _next(calls: "queue.SimpleQueue[Callable[[], object] | None]") -> Callable[[], object] | None:
    """Wakes often, since a signal may have gone to another thread, and Python handles it only when this one runs."""
    while True:
        try:
            return calls.get(timeout=0.1)
        except queue.Empty:
            continue


def _interactive() -> bool:
    return "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())


class _Line:
    """One line on standard error, redrawn at most five times a second. Short work shows none."""

    def __init__(self, shown: bool) -> None:
        self._shown = shown
        self._drawn_at = time.monotonic()
        self._width = 0

    def update(self, stage: str, done: int, total: int) -> None:
        if self._shown and time.monotonic() - self._drawn_at >= 0.2:
            text = f"{stage}: {100 * done // max(total, 1)} %".ljust(self._width)
            print("\r" + text, end="", file=sys.stderr, flush=True)
            self._drawn_at, self._width = time.monotonic(), len(text)

    def clear(self) -> None:
        if self._width:
            print("\r" + " " * self._width + "\r", end="", file=sys.stderr, flush=True)
            self._width = 0
