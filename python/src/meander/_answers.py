"""What the queries of a model give."""

import operator
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from . import _display, _java
from ._errors import InputError
from ._java import Array
from ._results import Solution, Well

if TYPE_CHECKING:
    from ._model import Model


class Answer(Solution):
    """A model's answer for one scenario, with the attributes of a `Solution`.

    Fields and gradients are computed when they are asked for, so the model must still be open then.
    """

    def __init__(self, model: "Model", answer: Any) -> None:
        self._model, self._answer = model, answer
        self.title, self.grid, self.units = model.file.stem, model.grid, model._units
        self.times, self.field_times = model.times, model.field_times
        self.probes = {name: _java.array(answer.history(name)) for name in model.probes}
        self.wells = {
            name: Well(*(_java.array(answer.history(f"{name}.{part}")) for part in Well._fields))
            for name in model.wellbores
        }
        self.initial = model._initial
        self.warnings = list(map(str, answer.warnings().toArray()))

    @property
    def part(self) -> str:
        """The part of the model that answered: ``listed`` or ``multiscale``."""
        return str(self._answer.part().key())

    @property
    def bound(self) -> float | None:
        """How far a probe can be from the fine solution at any step. Only the listed part without parameters knows."""
        with _java.translated():
            bound = self._answer.bound()
            return float(bound.get().probes()) if bound.isPresent() else None

    def gradient(self, probe: str, parameter: str) -> Array:
        """The derivative of a probe in a parameter, at each of the `times`.

        In all gradients, ``NAME.value`` or ``NAME.rate`` of a well with a radius may stand for the probe.
        """
        with self._model._in_use():
            return _java.array(self._answer.gradient(probe, parameter))

    def rate_gradient(self, probe: str, well: str, step: int = -1) -> Array:
        """The derivatives of a probe at ``times[step]`` in a well's rate during each step, from one march backwards."""
        with self._model._in_use():
            return _java.array(self._answer.rateGradient(probe, self._step(step), well))

    def value_gradient(self, probe: str, well: str, step: int = -1) -> Array:
        """The same in the value that is given to a well with a radius."""
        with self._model._in_use():
            return _java.array(self._answer.valueGradient(probe, self._step(step), well))

    def _step(self, step: int) -> int:
        return operator.index(step) + (len(self.times) if step < 0 else 0)

    def _unknowns(self, index: int) -> Array:
        with self._model._in_use():
            return _java.array(self._answer.field(self._model._field_steps[index]))

    def _facts(self) -> dict[str, object]:
        return super()._facts() | {"answered by": f"the {self.part} part", "error bound": self.bound}


class Answers:
    """A model's answers for a batch. ``answers[i]`` is the whole `Answer` of one scenario, which is solved again.

    Attributes:
        times: The end of each step.
        probes: For each probe, an array with a row for each scenario and a column for each of the times.
        wells: For each well that has a radius, two such arrays.
        bounds: The `Answer.bound` of each scenario, or NaN if it has none.
        multiscale: For each scenario, whether the multiscale part answered, and not the listed one.
        doubtful: The numbers of the scenarios that have warnings.
        warnings: How many are doubtful, and why the first is.
    """

    def __init__(self, model: "Model", batch: Any, solved: Any) -> None:
        self._model, self._batch = model, batch
        self.times = model.times
        self.bounds = _java.array(solved.bounds())
        histories = [_java.array(rows).reshape(len(self.bounds), len(self.times)) for rows in solved.histories()]
        of_wells = histories[len(model.probes) :]
        self.probes = dict(zip(model.probes, histories))
        self.wells = dict(zip(model.wellbores, map(Well, of_wells[::2], of_wells[1::2])))
        self.multiscale: NDArray[np.bool_] = np.array(solved.multiscale(), dtype=bool)
        self.doubtful: NDArray[np.int64] = np.array(solved.doubtful(), dtype=np.int64)
        self.warnings = [
            f"{len(self.doubtful)} of {len(self)} scenarios are in doubt. Scenario {first}: {warning}"
            for first in self.doubtful[:1]
            for warning in self[first].warnings
        ]

    def __len__(self) -> int:
        return len(self.bounds)

    def __getitem__(self, index: int) -> Answer:
        row = operator.index(index)
        if not -len(self) <= row < len(self):
            raise IndexError(f"a batch of {len(self)} has no scenario {row}")
        with self._model._in_use():
            return Answer(self._model, self._model._model.solve(self._batch.scenario(row % len(self))))

    def __iter__(self) -> Iterator[Answer]:
        return (self[row] for row in range(len(self)))

    def to_pandas(self) -> Any:
        """A DataFrame with the columns of `Solution.to_pandas`, indexed by ``scenario`` and ``time``."""
        pandas = _display.optional("pandas")
        index = pandas.MultiIndex.from_product([range(len(self)), self.times], names=["scenario", "time"])
        wells = {f"{name}.{key}": part for name, well in self.wells.items() for key, part in well._asdict().items()}
        return pandas.DataFrame({name: values.ravel() for name, values in (self.probes | wells).items()}, index)

    def plot(self, ax: Any = None) -> Any:
        """Draws the median of each probe and each well's value in a band from the 10th to the 90th percentile.

        It uses Matplotlib's Axes `ax`, or makes new ones, and returns them.
        """
        curves = self.probes | {f"{name}.value": well.value for name, well in self.wells.items()}
        if not curves or len(self) == 0:
            raise InputError("there is nothing to draw, as the model has no probes or the batch no scenarios")
        spreads = {name: np.percentile(values, [10, 50, 90], axis=0) for name, values in curves.items()}
        title = f"{self._model.file.stem}: median and 10 to 90 % of {len(self)} scenarios"
        return _display.bands(ax, title, self._model._units, self.times, spreads, self._model._initial)

    def __repr__(self) -> str:
        return _display.text(f"meander.Answers: {self._model.file.stem}", self._facts(), self.warnings)

    def _repr_html_(self) -> str:
        return _display.html(self._model.file.stem, self._facts(), self.warnings)

    def _facts(self) -> dict[str, object]:
        return {"scenarios": len(self), "steps": len(self.times), "probes": ", ".join(self.probes)}
