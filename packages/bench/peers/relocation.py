"""KCMC by SciPy's linear_sum_assignment. The time includes building the targets x mobiles matrix."""

import json
import sys
import time

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.spatial.distance import cdist

problem = json.load(sys.stdin)
targets, mobiles = np.array(problem["targets"]), np.array(problem["mobiles"])

times = []
for _ in range(problem["repeats"]):
    start = time.perf_counter()
    metres = cdist(targets, mobiles)
    rows, columns = linear_sum_assignment(metres)
    times.append(1000 * (time.perf_counter() - start))

json.dump({"ms": np.median(times), "totalDistance": metres[rows, columns].sum()}, sys.stdout)
