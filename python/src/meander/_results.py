"""What runs, builds and fits give."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from . import _display, _java
from ._errors import InputError
from ._grid import Grid, step_ends
from ._java import Array


class Well(NamedTuple):
    """The history of a well: its value at the end of each step, and its rate into the domain during it."""

    value: Array
    rate: Array


class Solution:
    """A solution in time and space.

    Attributes:
        title: The name of the case.
        grid: The fine grid.
        units: The case's names for the units of ``length``, ``time``, ``value`` and so on, where it gives them.
        times: The end of each step. Time 0 is not among them.
        probes: The value of each probe at those times, by its name.
        wells: The history of each well that has a radius, by its name.
        initial: The value at time 0 of each probe, and of each such well as ``NAME.value``, where it is known.
        field_times: The times for which `field` has the solution, which the case sets with ``output.times``.
        warnings: Why a number may be wrong, and what to do about it.
    """

    title: str
    grid: Grid
    units: Mapping[str, str]
    times: Array
    probes: dict[str, Array]
    wells: dict[str, Well]
    initial: Mapping[str, float]
    field_times: Array
    warnings: list[str]
    _marks: Sequence[_display.Mark] = ()

    def field(self, index: int = -1) -> Array:
        """The solution at ``field_times[index]``, indexed [z][y][x], at the `Grid.points`. It is NaN in holes."""
        return self.grid._field(self._unknowns(self._field_index(index)))

    def to_pandas(self) -> Any:
        """A DataFrame with a row for each time, a column for each probe, and ``NAME.value`` and ``.rate`` for wells."""
        pandas = _display.optional("pandas")
        wells = {f"{name}.{key}": part for name, well in self.wells.items() for key, part in well._asdict().items()}
        columns = [*self.probes.items(), *wells.items()]
        values = np.array([column for _, column in columns]).reshape(len(columns), len(self.times)).T
        return pandas.DataFrame(values, pandas.Index(self.times, name="time"), [name for name, _ in columns])

    def plot(self, ax: Any = None) -> Any:
        """Draws the probes and the wells' values against time, or the last field if there are none.

        It uses Matplotlib's Axes `ax`, or makes new ones, and returns them.
        """
        curves = [*self.probes.items(), *((f"{name}.value", well.value) for name, well in self.wells.items())]
        if not curves:
            return self.plot_field(ax=ax)
        return _display.curves(ax, self.title, self.units, self.times, curves, self.initial)

    def plot_field(self, index: int = -1, *, layer: int | None = None, ax: Any = None, **style: Any) -> Any:
        """Draws `field` with its colour bar, and returns the Axes. A run's wells and probes are marked.

        In 3D it draws ``field(index)[layer]``, by default the middle one. Other keywords, such as ``cmap``, go to
        ``tripcolor``.
        """
        values = self.field(index)
        title = f"{self.title}, t = {self.field_times[index]:g} {self.units.get('time', '')}".rstrip()
        ax = _display.field(ax, title, self.units, self.grid, values, layer, style)
        return _display.marks(ax, self._marks)

    def __repr__(self) -> str:
        return _display.text(f"meander.{type(self).__name__}: {self.title}", self._facts(), self.warnings)

    def _repr_html_(self) -> str:
        return _display.html(self.title, self._facts(), self.warnings)

    def _facts(self) -> dict[str, object]:
        facts: dict[str, object] = {
            "cells": " x ".join(map(str, reversed(self.grid.shape))),
            "steps": f"{len(self.times)}, to t = {self.times[-1]:g}",
            "probes at the end": {name: history[-1] for name, history in self.probes.items()},
        }
        for name, well in self.wells.items():
            facts[f"well {name} at the end"] = {"value": well.value[-1], "rate": well.rate[-1]}
        return facts

    def _field_index(self, index: int) -> int:
        count = len(self.field_times)
        if not isinstance(index, (int, np.integer)) or not -count <= index < count:
            raise InputError(f"there is no field {index!r}; give a place in field_times, which has {count} entries")
        return int(index) % count

    def _unknowns(self, index: int) -> Array:
        raise NotImplementedError


class Result(Solution):
    """What `run`, `check`, `build` or `fit` found. It has the attributes of a `Solution`, and these.

    Attributes:
        summary: What ``summary.json`` holds, with the measured ``errors``.
        notes: Remarks on the case and its data, and fallbacks that were taken.
        reference: The fine solution, if the run was asked for it.
    """

    def __init__(self, result: Any, reword: Callable[[str], str]) -> None:
        self.summary: dict[str, Any] = _java.plain(result.summary())
        self.notes = [reword(str(note)) for note in result.notes()]
        self._snapshots = list(result.snapshots())
        self.title = str(result.title())
        self.grid = Grid(result.mesh().grid())
        units = result.presentation().units()
        names = ("length", "time", "value", "conductivity", "rate", "amount")
        self.units = {name: unit for name in names if (unit := str(getattr(units, name)()))}
        self.times = step_ends(result.mesh().time())
        self.probes = {str(history.probe().name()): _java.flat(history.values()) for history in result.probes()}
        self.wells = {str(w.name()): Well(_java.flat(w.values()), _java.flat(w.rates())) for w in result.wells()}
        starts = [(str(history.probe().name()), history.initial()) for history in result.probes()]
        starts += [(f"{well.name()}.value", well.initial()) for well in result.wells()]
        self.initial = {name: float(start.getAsDouble()) for name, start in starts if start.isPresent()}
        self._marks = _marks(result)
        self.field_times = self.times[[int(snapshot.step()) for snapshot in self._snapshots]]
        self.warnings = [reword(str(warning)) for warning in result.warnings()]
        compared = any(part.reference() is not None for part in (*self._snapshots, *result.probes()))
        self.reference: Solution | None = _Reference(self, result) if compared else None

    @property
    def parameters(self) -> dict[str, float]:
        """The value of each parameter, which after `fit` is the fitted one."""
        return {name: entry["value"] for name, entry in self.summary.get("parameters", {}).items()}

    def conductivity(self, index: int = -1) -> Array:
        """The conductivity along x in each cell at ``field_times[index]``."""
        return self.grid._cell_field(_java.flat(self._snapshots[self._field_index(index)].conductivity()))

    def flux(self, index: int = -1) -> Array:
        """−κ∇u at the `Grid.centres` at ``field_times[index]``, with its x, y and z along a last axis."""
        flux = self._snapshots[self._field_index(index)].flux()
        if flux is None:
            raise InputError("this result comes from a model that does not know the whole of κ; use run for the flux")
        return _java.flat(flux.get()).reshape(*self.grid.shape, -1)

    def _unknowns(self, index: int) -> Array:
        return _java.flat(self._snapshots[index].solution())

    def _facts(self) -> dict[str, object]:
        sections = ("errors", "misfit", "method", "estimate", "seconds")
        return super()._facts() | {"parameters": self.parameters} | {key: self.summary.get(key) for key in sections}


def _marks(result: Any) -> list[_display.Mark]:
    """A well with a radius is marked at its first cell."""
    grid = result.mesh().grid()
    points = [(history.probe(), False) for history in result.probes()] + [(well, True) for well in result.pointWells()]
    marks = [_display.Mark(str(one.name()), float(one.at().x()), float(one.at().y()), well) for one, well in points]
    for well in result.wells():
        x, y = (float(grid.centre(int(well.cells().get(0)), axis)) for axis in (0, 1))
        marks.append(_display.Mark(str(well.name()), x, y, True))
    return marks


class _Reference(Solution):
    """The fine solution that a result was compared with."""

    def __init__(self, owner: Result, result: Any) -> None:
        self._snapshots = [snapshot for snapshot in result.snapshots() if snapshot.reference() is not None]
        self.title = f"{owner.title} (fine)"
        self.grid, self.units, self.times, self.warnings = owner.grid, owner.units, owner.times, []
        self.initial, self._marks = owner.initial, owner._marks
        self.probes = {
            str(history.probe().name()): _java.flat(history.reference())
            for history in result.probes()
            if history.reference() is not None
        }
        self.wells = {
            str(well.name()): Well(_java.flat(well.referenceValues()), _java.flat(well.referenceRates()))
            for well in result.wells()
            if well.referenceValues() is not None
        }
        self.field_times = self.times[[int(snapshot.step()) for snapshot in self._snapshots]]

    def _unknowns(self, index: int) -> Array:
        return _java.flat(self._snapshots[index].reference())
