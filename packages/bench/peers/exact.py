"""The optimum by SciPy's linear_sum_assignment, on the (n + k)² matrix.

Reads a belt as JSON, and prints its fewest mobiles and the median time, which includes building the matrix.
"""

import json
import statistics
import sys
import time

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.spatial.distance import cdist

TOUCH_TOLERANCE = 1e-9
# Rows are filled a block at a time, so that each pass over them stays in the cache.
BLOCK_CELLS = 65536


def mobiles_for(gaps, mobile_radius, out=None):
    gaps /= 2 * mobile_radius
    gaps -= TOUCH_TOLERANCE
    np.ceil(gaps, out=gaps)
    return np.maximum(gaps, 0, out=out)


def fewest_mobiles(centres, radius, length, mobile_radius, k):
    """A row is where a barrier leaves and a column where it enters. An unused sensor is assigned to itself."""
    n = len(radius)
    matrix = np.empty((n + k, n + k))
    step = max(1, BLOCK_CELLS // n)
    for start in range(0, n, step):
        rows = slice(start, min(start + step, n))
        gaps = cdist(centres[rows], centres)
        gaps -= radius[rows, None] + radius
        mobiles_for(gaps, mobile_radius, out=matrix[rows, :n])
    matrix[n:, :n] = mobiles_for(centres[:, 0] - radius, mobile_radius)
    matrix[:n, n:] = mobiles_for(length - centres[:, 0] - radius, mobile_radius)[:, None]
    matrix[n:, n:] = mobiles_for(np.array([length], float), mobile_radius)
    return int(matrix[linear_sum_assignment(matrix)].sum())


def main():
    belt = json.load(sys.stdin)
    centres = np.column_stack([belt["x"], belt["y"]])
    radius = np.array(belt["radius"], float)
    times = []
    for _ in range(belt["repeats"]):
        start = time.perf_counter()
        count = fewest_mobiles(centres, radius, belt["length"], belt["mobileRadius"], belt["k"])
        times.append(1000 * (time.perf_counter() - start))
    json.dump({"mobileCount": count, "ms": statistics.median(times)}, sys.stdout)


if __name__ == "__main__":
    main()
