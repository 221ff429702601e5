"""The exceptions and the warning of the package."""

import inspect
import warnings


class MeanderError(Exception):
    """The base of Meander's exceptions."""

    __module__ = "meander"


class InputError(MeanderError, ValueError):
    """Bad input. The message names the cause and the remedy, as that of the command does."""

    __module__ = "meander"


class SolveError(MeanderError, RuntimeError):
    """Valid input that gave no result: for example, a solver did not converge, or the heap ran out."""

    __module__ = "meander"


class JavaError(MeanderError, RuntimeError):
    """Java is missing, too old, or cannot be used in this process."""

    __module__ = "meander"


class MeanderWarning(UserWarning):
    """Why a number may be wrong, and what to do about it."""

    __module__ = "meander"


def warn(message: str) -> None:
    """Gives a warning at the line that called this package."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, MeanderWarning, stacklevel=level)
