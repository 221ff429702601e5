"""Small cases, and models of them that all tests share."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pytest

import meander

# With these, a run is still going long after it first reports progress.
LONG = {"time.steps": 20_000, "domain.cells": [240, 120], "source": 1, "conductivity.channels": None}


def small() -> dict[str, Any]:
    """Its axes differ in length and in cells, so that a transposed array cannot pass."""
    return {
        "domain": {"size": [3, 2], "cells": [12, 6], "blocks": [3, 2]},
        "time": {"end": 1, "steps": 8, "slabs": 2},
        "conductivity": {"background": 1, "channels": [{"value": 50, "box": [[0.5, 2.5], [1, 4 / 3]]}]},
        "source": "x*y*t",
        "wells": {"injector": {"at": [0.6, 0.5], "rate": 1}},
        "probes": {"centre": [1.5, 1], "corner": [2.5, 1 / 3]},
        "method": {"layers": "all", "space-degree": 1},
    }


def ranged() -> dict[str, Any]:
    case: dict[str, Any] = small() | {"parameters": {"rock": {"value": 1, "range": [0.5, 4]}}}
    case["conductivity"]["background"] = "rock"
    return case | {"model": {"sources": "listed", "parameter-tolerance": 0.01}}


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def model(tmp_path_factory: pytest.TempPathFactory) -> Iterator[meander.Model]:
    with pytest.warns(meander.MeanderWarning, match="not measured"):
        built = meander.build(small(), tmp_path_factory.mktemp("models") / "small.model", unchecked=True)
    with built:
        yield built


@pytest.fixture(scope="session")
def parametric(tmp_path_factory: pytest.TempPathFactory) -> Iterator[meander.Model]:
    with meander.build(ranged(), tmp_path_factory.mktemp("models") / "ranged.model") as built:
        yield built
