"""Text, tables for notebooks, and Matplotlib's pictures."""

import importlib
from collections.abc import Mapping, Sequence
from html import escape
from typing import Any

import numpy as np

from ._errors import InputError
from ._grid import Grid
from ._java import Array

Units = Mapping[str, str]

_MOST_ENTRIES = 12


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


def curves(ax: Any, title: str, units: Units, times: Array, histories: Sequence[tuple[str, Array]]) -> Any:
    ax = _axes(ax, title, _label("t", units.get("time")), _label("u", units.get("value")))
    lines = [ax.plot(times, history)[0] for _, history in histories]
    # A name that starts with an underscore would be left out, if the legend were given it at once.
    for entry, (name, _) in zip(ax.legend(lines, ["."] * len(lines)).get_texts(), histories):
        entry.set_text(_literal(name))
    ax.set_xlim(left=0)
    return ax


def bands(ax: Any, title: str, units: Units, times: Array, spreads: Mapping[str, Array]) -> Any:
    """Each spread has three rows: the low edge, the curve and the high edge."""
    ax = curves(ax, title, units, times, [(name, spread[1]) for name, spread in spreads.items()])
    for line, (low, _, high) in zip(ax.lines[-len(spreads) :], spreads.values()):
        ax.fill_between(times, low, high, color=line.get_color(), alpha=0.25, linewidth=0)
    return ax


def field(
    ax: Any, title: str, units: Units, grid: Grid, values: Array, layer: int | None, style: Mapping[str, Any]
) -> Any:
    x, y = grid.nodes[:2]
    if values.ndim == 3:
        layer = len(values) // 2 if layer is None else layer
        if not -len(values) <= layer < len(values):
            raise InputError(f"there is no layer {layer}; give one from 0 to {len(values) - 1}")
        x, y, values, title = x[layer], y[layer], values[layer], f"{title}, layer {layer}"
    ax = _axes(ax, title, _label("x", units.get("length")), _label("y", units.get("length")))
    shading = "flat" if grid.on_cells else "gouraud"
    mesh = ax.pcolormesh(x, y, np.asarray(values), **{"shading": shading, **style})
    ax.figure.colorbar(mesh, ax=ax, label=_label("u", units.get("value")))
    ax.set_aspect("equal" if 0.1 < np.ptp(x) / np.ptp(y) < 10 else "auto")
    return ax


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
