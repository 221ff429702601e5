"""The fine grid, and the shape that it gives to fields."""

import functools
import itertools
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _java
from ._java import Array


class Grid:
    """The fine grid. Its arrays are indexed [z][y][x], or [y][x] in 2D.

    Attributes:
        shape: The shape of an array with a value for each cell.
        on_cells: Whether the solution has a value for each cell, as with ``two-point``, and not for each node.
    """

    def __init__(self, grid: Any) -> None:
        self._grid = grid
        self.shape = tuple(int(grid.cells().extent(axis)) for axis in reversed(range(grid.dimension())))
        self.on_cells = str(grid.placement().name()) == "CELLS"
        self._node_shape = tuple(cells + 1 for cells in self.shape)

    @functools.cached_property
    def nodes(self) -> tuple[Array, ...]:
        """The x, the y and, in 3D, the z of every node."""
        geometry, axes = self._grid.geometry(), range(len(self.shape))
        if geometry is None:
            planes = [np.arange(self._node_shape[-1 - axis]) * float(self._grid.spacing(axis)) for axis in axes]
        else:
            planes = [_java.array(geometry.coordinates(axis)) for axis in axes]
            if not geometry.isRectilinear():
                return tuple(along.reshape(self._node_shape) for along in planes)
        return tuple(reversed(np.meshgrid(*reversed(planes), indexing="ij")))

    @functools.cached_property
    def centres(self) -> tuple[Array, ...]:
        """The same for the centre of every cell."""
        return tuple(np.mean([along[corner] for corner in self._corners()], axis=0) for along in self.nodes)

    @property
    def points(self) -> tuple[Array, ...]:
        """The same for the places of a field's values: the `centres` or the `nodes`."""
        return self.centres if self.on_cells else self.nodes

    @functools.cached_property
    def active(self) -> NDArray[np.bool_]:
        """For each cell, whether it is part of the domain and not a hole."""
        active = np.ones(self.shape, dtype=bool)
        if self._grid.hasHoles():
            active.flat[np.array(self._grid.geometry().holes().stream().toArray())] = False
        return active

    def __repr__(self) -> str:
        return f"<meander.Grid of {' x '.join(map(str, reversed(self.shape)))} cells>"

    def _field(self, unknowns: Array) -> Array:
        """Java numbers the unknowns as the nodes. That of a cell has the number of its low corner."""
        nodal = unknowns.reshape(self._node_shape)
        if self.on_cells:
            return np.where(self.active, nodal[self._corners()[0]], np.nan)
        used = np.zeros(self._node_shape, dtype=bool)
        for corner in self._corners():
            used[corner] |= self.active
        return np.where(used, nodal, np.nan)

    def _cell_field(self, values: Array) -> Array:
        return np.where(self.active, values.reshape(self.shape), np.nan)

    def _corners(self) -> list[tuple[slice, ...]]:
        """For each corner of a cell, the low one first, what picks it for all cells from an array on the nodes."""
        return list(itertools.product((slice(None, -1), slice(1, None)), repeat=len(self.shape)))


def step_ends(timeline: Any) -> Array:
    """The time at the end of each step. The last is the end time itself, free of rounding."""
    return np.array([*(timeline.endOf(step) for step in range(timeline.steps() - 1)), timeline.end()], dtype=np.float64)
