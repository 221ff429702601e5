"""Writes cases, overrides and tables that are given as Python values to the files and texts that Java reads."""

import csv
import hashlib
import io
import json
import math
import os
import re
import uuid
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ._errors import InputError
from ._java import Array

File = str | os.PathLike[str]
Case = File | Mapping[str, Any]

# An array under one of these keys is a field, and goes to a data file. Elsewhere it is a list, such as a point.
_FIELDS = re.compile(
    r"capacity|source|initial|reaction|domain\.active|.*\.file"
    r"|conductivity\.(background(\.\d+|\.[xyz]{2})?(\.series\.\d+\.field)?|multipliers\.[xyz])",
    re.IGNORECASE,
)
_DATA_FILE = re.compile(r"[\w.-]+-[0-9a-f]{12}\.(npy|csv)")


def numbers(values: Any, what: str) -> Array:
    """Real numbers as an array. Masked ones become NaN, which Java refuses wherever a value is needed."""
    try:
        if not np.iscomplexobj(values):
            masked = np.ma.isMaskedArray(values)  # type: ignore[no-untyped-call]
            return np.asarray(values.astype(float).filled(np.nan) if masked else values, dtype=np.float64)
    except (TypeError, ValueError):
        pass
    raise InputError(f"{what}: give real numbers, in rows of equal length")


class Inputs:
    """The files of one job.

    The case and tables go to `scratch`, and arrays to `data`, where they are named by their key and their content.
    """

    def __init__(self, scratch: Path, data: Path) -> None:
        self._scratch = scratch
        self._data = data
        self._case = scratch / "case.json"
        self._has_own_folder = True
        self._written: set[Path] = set()
        self._created: set[Path] = set()

    def case(self, case: Case) -> Path:
        """The file of a case."""
        if not isinstance(case, Mapping):
            return Path(case)
        self._has_own_folder = False
        self._case.write_text(json.dumps(self._plain(case, "")), encoding="ascii")
        return self._case

    def override(self, key: str, value: Any) -> str:
        """The text that follows ``--set KEY=``."""
        return json.dumps(self._plain(value, key))

    def table(self, table: Any) -> Path:
        """The file of a table of readings, which may be a DataFrame or a dict of columns."""
        if isinstance(table, (str, os.PathLike)):
            return Path(table)
        if not hasattr(table, "keys"):
            raise InputError("observations: give a file, a DataFrame, or a dict with 'time' and the probes' names")
        if getattr(getattr(table, "index", None), "name", None) == "time" and "time" not in table:
            table = table.reset_index()
        columns = {str(name): numbers(table[name], f"the column {name}") for name in table.keys()}
        if len({column.shape for column in columns.values()}) > 1 or any(c.ndim != 1 for c in columns.values()):
            raise InputError("observations: give columns of equal length, with NaN for a gap")
        file = self._scratch / "observations"
        file.write_bytes(_csv(columns))
        return file

    def reword(self, message: str) -> str:
        """A message of Java's without the names of temporary files, which mean nothing to the user."""
        message = re.sub(re.escape(str(self._case)) + r"(, line \d+)?: ", "", message)
        return message.replace(str(self._scratch) + os.sep, "")

    def remove_older_data(self) -> None:
        """Removes the arrays that earlier jobs left in the folder of the data."""
        self._remove({file for file in self._data.glob("*") if _DATA_FILE.fullmatch(file.name)} - self._written)

    def remove_new_data(self) -> None:
        """Leaves that folder as it was before this job."""
        self._remove(self._created)

    def _remove(self, files: set[Path]) -> None:
        for file in files:
            file.unlink(missing_ok=True)
        if files and not any(self._data.iterdir()):
            self._data.rmdir()

    def _plain(self, value: Any, key: str) -> Any:
        names_file = key.lower().endswith(".file")
        if isinstance(value, os.PathLike) or (isinstance(value, str) and names_file):
            return self._path(value)
        if isinstance(value, Mapping):
            return {str(name): self._plain(item, f"{key}.{name}".lstrip(".")) for name, item in value.items()}
        if isinstance(value, np.generic) or (isinstance(value, np.ndarray) and value.ndim == 0):
            return self._plain(value.item(), key)
        if isinstance(value, float) and not math.isfinite(value):
            return str(value)
        if value is None or isinstance(value, (str, int, float)):
            return value
        if isinstance(value, Sequence):
            return [self._plain(item, f"{key}.{number}") for number, item in enumerate(value, 1)]
        if not hasattr(value, "__array__"):
            raise InputError(f"{key}: a case cannot hold a {type(value).__name__}; give numbers, text or arrays")
        if _FIELDS.fullmatch(key):
            content = io.BytesIO()
            np.save(content, np.ascontiguousarray(numbers(value, key)))
            file = self._write(key, "npy", content.getvalue())
            return file if names_file else {"file": file}
        if hasattr(value, "index") and re.fullmatch(r"(?i)(wells|boundary)\..*\.(rate|value|flux|ambient)", key):
            if value.index.dtype.kind not in "iuf":
                raise InputError(f"{key}: the index of the Series must be the time, in the units of the case")
            columns = {"time": numbers(value.index, key), "value": numbers(value, key)}
            return {"file": self._write(key, "csv", _csv(columns)), "column": "value"}
        return self._plain(np.asarray(value).tolist(), key)

    def _path(self, file: File) -> str:
        """Text that overrides a case file stays as it is, and so starts from that file's folder."""
        return file if isinstance(file, str) and self._has_own_folder else str(Path(file).absolute())

    def _write(self, key: str, ending: str, content: bytes) -> str:
        name = re.sub(r"[^\w.-]", "_", key, flags=re.ASCII)[:100]
        file = self._data / f"{name}-{hashlib.sha256(content).hexdigest()[:12]}.{ending}"
        if not file.exists():
            partial = file.with_name(f"{uuid.uuid4().hex}.partial")
            try:
                self._data.mkdir(parents=True, exist_ok=True)
                partial.write_bytes(content)
                partial.replace(file)
            except OSError as error:
                raise InputError(f"{key}: cannot keep the array in {self._data}: {error.strerror}") from error
            self._created.add(file)
        self._written.add(file)
        return str(file)


def _csv(columns: Mapping[str, Array]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows([list(columns), *zip(*(column.tolist() for column in columns.values()))])
    return text.getvalue().encode()
