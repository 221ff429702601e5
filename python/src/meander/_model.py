"""Saved models, and the scenarios that are put to them."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from . import _display, _java
from ._answers import Answer, Answers
from ._case import File, numbers
from ._errors import InputError, warn
from ._grid import Grid, step_ends
from ._java import Array
from ._progress import Progress, watch
from ._results import Result

Datum = float | str
Schedule = Datum | ArrayLike | Callable[[float], float]


class Parameter(NamedTuple):
    """A parameter's value in the case, and the range over which the model answers."""

    value: float
    low: float
    high: float


def open(file: File) -> "Model":
    """Opens a model that `build` or the command ``meander build`` saved."""
    return Model(file)


class Model:
    """An open model, which any number of threads may query at once. Close it, or use it in a ``with`` statement.

    Attributes:
        file: Where it is saved.
        result: What the build found, with its errors, if this model came from `build`.
        grid: The fine grid.
        times: The end of each step.
        field_times: The times at which an answer has fields.
        probes: The names of the probes.
        wells: The names of the wells.
        wellbores: The names of those that have a radius, whose values and rates an answer has.
        parameters: Those that have a range, by name.
    """

    def __init__(self, file: File, result: Result | None = None) -> None:
        self.file = Path(file).absolute()
        self.result = result
        with _java.translated():
            model = _java.service("query.Models").open(_java.path(self.file))
        self._model, self._own, self._closed = model, model.scenario(), False
        self._units = result.units if result else {}
        self._field_steps = sorted(map(int, model.fieldSteps()))
        self.grid = Grid(model.mesh().grid())
        self.times = step_ends(model.mesh().time())
        self.field_times = self.times[self._field_steps]
        # Every answer shares these two.
        self.times.flags.writeable = self.field_times.flags.writeable = False
        self.probes = tuple(map(str, model.probes()))
        self.wells = tuple(map(str, model.wells()))
        self.wellbores = tuple(map(str, model.wellbores()))
        self._initial = _initial_values(model, [*self.probes, *(f"{well}.value" for well in self.wellbores)])
        self.parameters = {
            str(one.name()): Parameter(*map(float, (one.value(), one.range().get().low(), one.range().get().high())))
            for one in model.parameters()
        }

    def query(
        self,
        *,
        source: Datum | None = None,
        rates: Mapping[str, Schedule] | None = None,
        values: Mapping[str, Schedule] | None = None,
        boundary: Mapping[str, Datum] | None = None,
        parameters: Mapping[str, float] | None = None,
        upscaled: bool = False,
    ) -> Answer:
        """Answers one scenario. What is not given stays as in the case. For many scenarios, `batch` is faster.

        Args:
            source: A number, or an expression in x, y, z and t.
            rates: By well: a number, an expression, a value for each step, or a function that is taken at the middle
                of each step. A well with a radius takes it during the steps in which the case gives it a rate.
            values: The same for the value in a well with a radius, during the steps in which the case gives one.
            boundary: By side, such as ``xmin``: a number or an expression for its value, flux or ambient value,
                whichever the case gives there.
            parameters: Values within their ranges, by name.
            upscaled: Answer with the multiscale part alone.
        """
        with self._in_use():
            scenario = self._scenario(source, rates or {}, values or {}, boundary or {}, parameters or {}, upscaled)
            answer = Answer(self, self._model.solve(scenario))
        for warning in answer.warnings:
            warn(warning)
        return answer

    def batch(
        self,
        *,
        source: Datum | Sequence[Datum] | None = None,
        rates: Mapping[str, Datum | Sequence[str] | ArrayLike] | None = None,
        values: Mapping[str, Datum | Sequence[str] | ArrayLike] | None = None,
        boundary: Mapping[str, Datum | Sequence[Datum] | ArrayLike] | None = None,
        parameters: Mapping[str, ArrayLike] | None = None,
        upscaled: bool = False,
        progress: Progress = None,
    ) -> Answers:
        """Answers many scenarios in one call. Each value of `query` may here be a sequence, with one for each scenario.

        Rates that differ between the scenarios are a list of expressions, or an array of the shape (scenarios, steps).
        There, a single row serves all scenarios, and a single column all steps. A flat list of numbers could mean
        either, and is refused. The same holds for the wells' values. `progress` is as for `run`.
        """
        sources = _Columns({} if source is None else {"source": source})
        at_rates, at_values = _Columns(rates or {}), _Columns(values or {})
        sides, named = _Columns(boundary or {}), _Columns(parameters or {})
        schedules = {
            (kind, well): self._schedules(f"the {kind} of {well}", given)
            for kind, wells in (("rates", at_rates), ("values", at_values))
            for well, given in wells.varied.items()
        }
        lengths = {
            f"the {kind} of {well}": len(rows)
            for (kind, well), rows in schedules.items()
            if isinstance(rows, list) or len(rows) != 1
        }
        size = _common_length(lengths | sources.lengths() | sides.lengths() | named.lengths())
        with self._in_use():
            base = self._scenario(
                sources.shared.get("source"), at_rates.shared, at_values.shared, sides.shared, named.shared, upscaled
            )
            batch = _java.api("query.Batch").of(self._model, base, size)
            for given in sources.varied.values():
                batch = batch.withSources([_expression(item, "source") for item in given])
            for (kind, well), rows in schedules.items():
                if not isinstance(rows, list):
                    rows = _java.doubles(np.broadcast_to(rows, (size, len(self.times))))
                batch = batch.withRates(well, rows) if kind == "rates" else batch.withValues(well, rows)
            for side, given in sides.varied.items():
                batch = batch.withBoundary(self._side(side), [_expression(item, side) for item in given])
            for name, given in named.varied.items():
                batch = batch.withParameter(name, _java.doubles(numbers(given, name)))
            answers = Answers(self, batch, watch(batch.solve, progress))
        for warning in answers.warnings:
            warn(warning)
        return answers

    def close(self) -> None:
        """Lets go of the file. The arrays of earlier answers stay valid."""
        with _java.translated():
            self._model.close()
        self._closed = True

    def __enter__(self) -> "Model":
        return self

    def __exit__(self, *failure: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return _display.text(f"meander.Model: {self.file.name}", self._facts(), [])

    def _repr_html_(self) -> str:
        return _display.html(self.file.name, self._facts(), [])

    def _facts(self) -> dict[str, object]:
        return {
            "steps": len(self.times),
            "probes": ", ".join(self.probes),
            "wells": ", ".join(self.wells),
            "parameters": {name: f"{one.low:g} to {one.high:g}" for name, one in self.parameters.items()},
        }

    def _in_use(self) -> AbstractContextManager[None]:
        if self._closed:
            raise InputError(f"the model {self.file} has been closed; open it again")
        return _java.translated()

    def _scenario(
        self,
        source: Any,
        rates: Mapping[str, Any],
        values: Mapping[str, Any],
        boundary: Mapping[str, Any],
        parameters: Mapping[str, Any],
        upscaled: bool,
    ) -> Any:
        scenario = self._own
        if source is not None:
            scenario = scenario.withSource(_expression(source, "source"))
        for well, rate in rates.items():
            if isinstance(rate, str):
                scenario = scenario.withRate(well, rate)
            else:
                scenario = scenario.withRates(well, _java.doubles(self._schedule(f"the rate of {well}", rate)))
        for well, level in values.items():
            if isinstance(level, str):
                scenario = scenario.withValue(well, level)
            else:
                scenario = scenario.withValues(well, _java.doubles(self._schedule(f"the value of {well}", level)))
        for side, datum in boundary.items():
            scenario = scenario.withBoundary(self._side(side), _expression(datum, side))
        for name, value in parameters.items():
            scenario = scenario.withParameter(name, _number(value, name))
        return scenario.upscaled() if upscaled else scenario

    def _schedule(self, what: str, given: Any) -> Array:
        if callable(given):
            given = [given(float(time)) for time in self.times - np.diff(self.times, prepend=0) / 2]
        values = numbers(given, what)
        if values.ndim > 1:
            raise InputError(f"{what} has the shape {values.shape}; for many scenarios, use batch")
        return values if values.ndim == 1 else np.full(len(self.times), values)

    def _schedules(self, what: str, given: Any) -> Any:
        """An expression for each scenario, or an array that broadcasts to (scenarios, steps)."""
        if any(isinstance(one, str) for one in (given[:1] if isinstance(given, np.ndarray) else given)):
            return [_expression(one, what) for one in given]
        rows = numbers(given, what)
        if rows.ndim != 2 or rows.shape[1] not in (1, len(self.times)):
            raise InputError(
                f"{what} have the shape {rows.shape}; give (scenarios, {len(self.times)}),"
                f" (scenarios, 1) for constant ones, or (1, {len(self.times)}) for the same in all scenarios"
            )
        return rows

    def _side(self, name: str) -> Any:
        sides = {str(side.key()): side for side in _java.api("problem.Side").of(self._model.mesh().grid())}
        if name.lower() not in sides:
            raise InputError(f"the model has no side '{name}'; use one of {', '.join(sides)}")
        return sides[name.lower()]


class _Columns:
    """The entries of an argument of a batch: those that all scenarios share, and those that vary between them."""

    def __init__(self, entries: Mapping[str, Any]) -> None:
        self.varied: dict[str, Any] = {
            name: value for name, value in entries.items() if np.iterable(value) and not isinstance(value, str)
        }
        self.shared = {name: value for name, value in entries.items() if name not in self.varied}

    def lengths(self) -> dict[str, int]:
        return {name: len(values) for name, values in self.varied.items()}


def _initial_values(model: Any, names: Sequence[str]) -> dict[str, float]:
    """None, if the model does not keep them."""
    try:
        with _java.translated():
            return {name: float(model.initialValue(name)) for name in names}
    except InputError:
        return {}


def _common_length(lengths: Mapping[str, int]) -> int:
    if len(set(lengths.values())) > 1:
        counts = ", ".join(f"{length} for {name}" for name, length in lengths.items())
        raise InputError(f"a batch needs as many values of each thing as it has scenarios, but there are {counts}")
    return next(iter(lengths.values()), 1)


def _number(value: Any, what: str, remedy: str = "one number") -> float:
    number = numbers(value, what)
    if number.ndim != 0:
        raise InputError(f"{what}: give {remedy} for a scenario, not an array")
    return float(number)


def _expression(datum: Any, what: str) -> str:
    return str(datum) if isinstance(datum, str) else repr(_number(datum, what, "a number or an expression"))
