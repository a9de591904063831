"""Prints the median seconds of three maximum-likelihood fits by a NumPy Newton loop, then the first k.

Reading is not timed.
"""
import statistics
import sys
import time

import numpy as np
import pandas as pd


def fit(speeds: np.ndarray) -> tuple[float, float]:
    moving = speeds[speeds > 0]
    logs = np.log(moving)
    mean_log = logs.mean()
    k = (moving.std() / moving.mean()) ** -1.086
    for _ in range(50):
        powers = np.exp(k * logs)
        weighted = powers * logs
        total, first, second = powers.sum(), weighted.sum(), weighted @ logs
        step = (first / total - 1 / k - mean_log) / (second / total - (first / total) ** 2 + 1 / k**2)
        k -= step
        if abs(step) < 1e-9 * k:
            break
    return k, (total / len(moving)) ** (1 / k)


table = pd.read_csv(sys.argv[1])
columns = [table[name].to_numpy(copy=True) for name in table.columns if name.startswith("Speed")]
seconds = []
for _ in range(7):
    start = time.perf_counter()
    fits = [fit(column) for column in columns]
    seconds.append(time.perf_counter() - start)
print(statistics.median(seconds), fits[0][0])
