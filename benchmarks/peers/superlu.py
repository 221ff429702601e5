"""Marches the systems that SystemExport.java writes with SciPy's SuperLU, and prints the time as JSON.

The options are SuperLU's fastest for a positive definite matrix. Reading is not timed.
"""

import json
import sys
import time
from typing import Any, BinaryIO

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu


def read(file: BinaryIO, kind: str, count: int) -> Any:
    return np.fromfile(file, kind, count)


def march(file: BinaryIO) -> dict[str, dict[str, float]]:
    unknowns, entries = (int(count) for count in read(file, "i4", 2))
    starts, rows = read(file, "i4", unknowns + 1), read(file, "i4", entries)

    def read_symmetric() -> Any:
        lower = sparse.csc_matrix((read(file, "f8", entries), rows, starts), shape=(unknowns, unknowns))
        return (lower + sparse.tril(lower, -1).T).tocsc()

    mass = read_symmetric()
    state = np.zeros(unknowns)
    seconds = 0.0
    for _ in range(read(file, "i4", 1)[0]):
        matrix = read_symmetric() if read(file, "i4", 1)[0] else None
        load = read(file, "f8", unknowns)
        started = time.perf_counter()
        if matrix is not None:
            factors = splu(matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
        state = factors.solve(mass @ state + load)
        seconds += time.perf_counter() - started
    return {"seconds": {"solve": seconds}, "final": {"max": float(state.max())}}


if __name__ == "__main__":
    with open(sys.argv[1], "rb") as systems:
        print(json.dumps(march(systems)))
