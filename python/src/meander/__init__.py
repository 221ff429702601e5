"""Meander, a space-time multiscale solver for diffusion in media with moving channels.

Solve a case with `run`, or `build` a model of it and `Model.query` that many times::

    result = meander.run("case.yaml", set={"method.layers": 2})
    result.summary, result.times, result.probes["centre"], result.field(-1)

    model = meander.build("case.yaml", "case.model")
    model.query(source="2*x*y", rates={"injector": 3}).probes["centre"]

The solver is Java, and starts inside this process at the first call.
"""

from ._answers import Answer, Answers
from ._errors import InputError, JavaError, MeanderError, MeanderWarning, SolveError
from ._grid import Grid
from ._jobs import build, check, fit, import_deck, run
from ._model import Model, Parameter, open
from ._results import Result, Solution, Well

__version__ = "0.1.0"

__all__ = [
    "Answer",
    "Answers",
    "Grid",
    "InputError",
    "JavaError",
    "MeanderError",
    "MeanderWarning",
    "Model",
    "Parameter",
    "Result",
    "Solution",
    "SolveError",
    "Well",
    "build",
    "check",
    "fit",
    "import_deck",
    "open",
    "run",
]
