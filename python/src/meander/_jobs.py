"""The commands as functions."""

import tempfile
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from . import _java
from ._case import Case, File, Inputs
from ._errors import InputError, MeanderError
from ._model import Model
from ._progress import Progress, watch
from ._results import Result

Overrides = Mapping[str, Any] | None


def run(
    case: Case,
    *,
    set: Overrides = None,
    fine: bool = False,
    reference: bool = False,
    unchecked: bool = False,
    out: File | None = None,
    threads: int | None = None,
    progress: Progress = None,
) -> Result:
    """Solves a case, and measures the error of the solution.

    Args:
        case: A case file, or a dict with the same keys, whose fields may be NumPy arrays indexed [z][y][x].
        set: Changes to the case by dotted key, such as ``{"method.layers": 2}``. None as a value removes its key.
        fine: Solve on the fine grid alone, which is the fastest way to a single answer.
        reference: Keep the fine solution too, as `Result.reference`.
        unchecked: Skip the fine solve that measures the error.
        out: A folder for the files that the command writes. By default none are written.
        threads: How many to use. By default there is one for each processor.
        progress: Whether to show a line of progress, or a function of (stage, done, total) to call. By default the
            line is shown on a terminal and in a notebook.

    Raises:
        InputError: If the case is wrong, or too large for the heap.
        SolveError: If a valid case gives no result.
    """
    if fine and reference:
        raise InputError("fine solves on the fine grid alone and reference compares with that; give one of them")
    mode = _java.api("run.Meander").Mode.valueOf("FINE" if fine else "REFERENCE" if reference else "MULTISCALE")
    with _inputs() as inputs:
        job = _job(inputs, case, set, out, threads, unchecked)
        return _execute(lambda job: _java.service("run.Meander").run(job, mode), job, inputs, progress)


def check(case: Case, *, set: Overrides = None, threads: int | None = None, progress: Progress = None) -> Result:
    """Validates a case without solving it. The arguments are those of `run`.

    The result has the grid, the times, and a summary with the ``estimate`` of time and memory.
    """
    with _inputs() as inputs:
        job = _job(inputs, case, set, None, threads, False)
        return _execute(_java.service("run.Meander").check, job, inputs, progress)


def build(
    case: Case,
    model: File,
    *,
    set: Overrides = None,
    unchecked: bool = False,
    out: File | None = None,
    threads: int | None = None,
    progress: Progress = None,
) -> Model:
    """Builds a model of a case, saves it in the file `model`, and opens it. The other arguments are those of `run`.

    `Model.result` has the errors that the build measured. Arrays of the case are kept in the folder ``MODEL.data``,
    because `fit` reads them again for its fine solve. Queries do not need them.
    """
    file = Path(model).absolute()
    with _inputs(file.with_name(file.name + ".data")) as inputs:
        before = _stamp(file)
        try:
            job = _job(inputs, case, set, out, threads, unchecked).model(_java.path(file))
            result = _execute(_java.service("run.ModelJobs").build, job, inputs, progress)
        finally:
            if _stamp(file) == before:
                inputs.remove_new_data()
            else:
                inputs.remove_older_data()
    return Model(file, result)


def fit(
    model: Model | File,
    observations: Any,
    *,
    set: Overrides = None,
    unchecked: bool = False,
    out: File | None = None,
    threads: int | None = None,
    progress: Progress = None,
) -> Result:
    """Fits the parameters that have a range to readings of the probes, by least squares.

    The result is the solution at the fitted values, which are in `Result.parameters`. Their standard errors are under
    ``summary["parameters"]``. The arguments that are not listed here are those of `run`.

    Args:
        model: A model, or its file.
        observations: A CSV file, a DataFrame or a dict of columns: ``time``, and any of the probes. NaN is a gap.
        set: First guesses, such as ``{"parameters.rock.value": 2}``, and the rates during the readings.
    """
    with _inputs() as inputs:
        job = _job(inputs, model.file if isinstance(model, Model) else model, set, out, threads, unchecked)
        table = _java.path(inputs.table(observations))
        return _execute(lambda job: _java.service("run.ModelJobs").fit(job, table), job, inputs, progress)


def import_deck(deck: File, out: File, *, force: bool = False) -> Path:
    """Writes the case file `out` for an ECLIPSE deck, with its arrays beside it, and returns its path for `run`.

    Each part of the deck that would change the answer and is not honoured gives a `MeanderWarning`. With `force`, the
    files of an earlier import are replaced even if they were edited.
    """
    importer = _java.service("input.DeckImporter")
    watch(lambda heard: importer.importDeck(_java.path(deck), _java.path(out), force, heard), False)
    return Path(out)


@contextmanager
def _inputs(data: Path | None = None) -> Iterator[Inputs]:
    with tempfile.TemporaryDirectory(prefix="meander-") as scratch:
        inputs = Inputs(Path(scratch), data or Path(scratch))
        try:
            with _java.translated():
                yield inputs
        except MeanderError as error:
            raise type(error)(inputs.reword(str(error))) from error.__cause__


def _job(
    inputs: Inputs, case: Case, overrides: Overrides, out: File | None, threads: int | None, unchecked: bool
) -> Any:
    job = _java.api("run.Job").of(_java.path(inputs.case(case)))
    for key, value in (overrides or {}).items():
        job = job.set(key, inputs.override(key, value))
    if out is not None:
        job = job.out(_java.path(out))
    if threads is not None:
        job = job.threads(int(threads))
    return job.unchecked() if unchecked else job


def _execute(call: Callable[[Any], Any], job: Any, inputs: Inputs, progress: Progress) -> Result:
    return Result(watch(lambda heard: call(job.progress(heard)), progress, inputs.reword), inputs.reword)


def _stamp(file: Path) -> tuple[int, int] | None:
    """What changes when a file is replaced."""
    return (file.stat().st_ino, file.stat().st_mtime_ns) if file.exists() else None
