"""Text, tables for notebooks, and Matplotlib's pictures."""

import importlib
from collections.abc import Mapping, Sequence
from html import escape
from typing import Any, NamedTuple

import numpy as np

from ._errors import InputError
from ._grid import Grid
from ._java import Array

Units = Mapping[str, str]
Starts = Mapping[str, float]

_MOST_ENTRIES = 12
_MOST_NAMED = 30


class Mark(NamedTuple):
    """A well or a probe, seen along z."""

    name: str
    x: float
    y: float
    well: bool


def optional(module: str) -> Any:
    """Imports a library that the package can do without."""
    try:
        return importlib.import_module(module)
    except ImportError as error:
        raise ImportError(f"This needs another library: pip install {module.partition('.')[0]}") from error


def text(heading: str, facts: Mapping[str, object], warnings: Sequence[str]) -> str:
    return "\n".join([heading, *(f"  {name:<19} {value}" for name, value in _rows(facts, warnings))])


def html(heading: str, facts: Mapping[str, object], warnings: Sequence[str]) -> str:
    rows = "".join(
        f'<tr><th>{escape(name)}</th><td style="text-align: left">{escape(value)}</td></tr>'
        for name, value in _rows(facts, warnings)
    )
    return f"<table><caption>{escape(heading)}</caption>{rows}</table>"


def curves(
    ax: Any, title: str, units: Units, times: Array, histories: Sequence[tuple[str, Array]], initial: Starts
) -> Any:
    ax = _axes(ax, title, _label("t", units.get("time")), _label("u", units.get("value")))
    lines = [ax.plot(*_from_start(times, history, initial.get(name)))[0] for name, history in histories]
    # A name that starts with an underscore would be left out, if the legend were given it at once.
    for entry, (name, _) in zip(ax.legend(lines, ["."] * len(lines)).get_texts(), histories):
        entry.set_text(_literal(name))
    ax.set_xlim(left=0)
    return ax


def bands(ax: Any, title: str, units: Units, times: Array, spreads: Mapping[str, Array], initial: Starts) -> Any:
    """Each spread has three rows: the low edge, the curve and the high edge."""
    ax = curves(ax, title, units, times, [(name, spread[1]) for name, spread in spreads.items()], initial)
    for line, (name, spread) in zip(ax.lines[-len(spreads) :], spreads.items()):
        (along, low), (_, high) = (_from_start(times, edge, initial.get(name)) for edge in spread[::2])
        ax.fill_between(along, low, high, color=line.get_color(), alpha=0.25, linewidth=0)
    return ax


def field(
    ax: Any, title: str, units: Units, grid: Grid, values: Array, layer: int | None, style: Mapping[str, Any]
) -> Any:
    """Each active cell is two triangles, so that a hole stays empty even where all its corners have values."""
    x, y = grid.nodes[:2]
    active = grid.active
    if values.ndim == 3:
        layer = len(values) // 2 if layer is None else layer
        if not -len(values) <= layer < len(values):
            raise InputError(f"there is no layer {layer}; give one from 0 to {len(values) - 1}")
        layer %= len(values)
        if grid.on_cells:
            x, y, active = x[layer : layer + 2].mean(axis=0), y[layer : layer + 2].mean(axis=0), active[layer]
        else:
            x, y, active = x[layer], y[layer], active[max(0, layer - 1) : layer + 1].any(axis=0)
        values, title = values[layer], f"{title}, layer {layer}"
    if not active.any():
        raise InputError(f"layer {layer} has no active cell; give another")
    first = np.arange(x.size).reshape(x.shape)[:-1, :-1][active]
    above = x.shape[1]
    triangles = np.concatenate([first[:, None] + [0, 1, above + 1], first[:, None] + [0, above + 1, above]])
    ax = _axes(ax, title, _label("x", units.get("length")), _label("y", units.get("length")))
    shape = optional("matplotlib.tri").Triangulation(x.ravel(), y.ravel(), triangles)
    if grid.on_cells:
        mesh = ax.tripcolor(shape, facecolors=np.tile(values[active], 2), **style)
    else:
        mesh = ax.tripcolor(shape, values.ravel(), **{"shading": "gouraud", **style})
    ax.figure.colorbar(mesh, ax=ax, label=_label("u", units.get("value")))
    x, y = x.flat[triangles], y.flat[triangles]
    ax.set(xlim=(x.min(), x.max()), ylim=(y.min(), y.max()))
    ax.set_aspect("equal" if 0.1 < np.ptp(x) / np.ptp(y) < 10 else "auto")
    return ax


def marks(ax: Any, places: Sequence[Mark]) -> Any:
    """Diamonds for wells and discs for probes, as in the command's pictures."""
    for name, x, y, well in places:
        ax.plot(x, y, "D" if well else "o", color="#e0338a" if well else "white", markeredgecolor="black")
        if len(places) <= _MOST_NAMED:
            tag = {"facecolor": "white", "alpha": 0.75, "linewidth": 0, "pad": 1}
            ax.annotate(_literal(name), (x, y), (7, 0), textcoords="offset points", va="center", bbox=tag)
    return ax


def _from_start(times: Array, history: Array, start: float | None) -> tuple[Array, Array]:
    return (times, history) if start is None else (np.append(0.0, times), np.append(start, history))


def _axes(ax: Any, title: str, across: str, upward: str) -> Any:
    if ax is None:
        _, ax = optional("matplotlib.pyplot").subplots(layout="constrained")
    ax.set(title=_literal(title), xlabel=across, ylabel=upward)
    return ax


def _label(quantity: str, unit: str | None) -> str:
    return f"{quantity} ({_literal(unit)})" if unit else quantity


def _literal(name: str) -> str:
    """Matplotlib would read the text between dollar signs as mathematics."""
    return name.replace("$", r"\$")


def _rows(facts: Mapping[str, object], warnings: Sequence[str]) -> list[tuple[str, str]]:
    rows = [("warning", warning) for warning in warnings] + [(name, _brief(value)) for name, value in facts.items()]
    return [(name, value) for name, value in rows if value]


def _brief(value: object) -> str:
    if isinstance(value, Mapping):
        pairs = [f"{name} {_brief(item)}" for name, item in value.items()]
        return ", ".join(pairs[:_MOST_ENTRIES] + ["..."] * (len(pairs) > _MOST_ENTRIES))
    return "" if value is None else f"{value:.6g}" if isinstance(value, float) else str(value)
