"""Johansen's estimate of one long-run relation between two series (Lütkepohl, 2005, chapter 7).

It equals statsmodels' `VECM`, which takes a second to import.
"""

import numpy as np


def johansen(levels: np.ndarray, lags: int) -> tuple[float, float, float]:
    """The slope in: first column = slope × second + a trend; its standard error; and the trace
    statistic for there being no such relation. The short run has a constant and `lags` changes."""
    changes, count = np.diff(levels, axis=0), len(levels) - 1 - lags
    past = [changes[lags - lag : -lag] for lag in range(1, lags + 1)]
    short_run = np.column_stack([np.ones(count), *past])
    both = np.column_stack([changes[lags:], levels[lags:-1], np.arange(count)])
    both -= short_run @ np.linalg.lstsq(short_run, both)[0]
    moves, before = both[:, :2], both[:, 2:]

    # The relation is the mix of the levels that is most correlated with a mix of the changes.
    scales = [np.linalg.inv(np.linalg.cholesky(x.T @ x)).T for x in (moves, before)]
    _, correlations, mixes = np.linalg.svd((moves @ scales[0]).T @ before @ scales[1])
    relation = scales[1] @ mixes[0]
    relation /= relation[0]

    distance = before @ relation
    speeds = distance @ moves / (distance @ distance)
    left = moves - np.outer(distance, speeds)
    precision = count * speeds @ np.linalg.solve(left.T @ left, speeds)
    variance = np.linalg.inv(before[:, 1:].T @ before[:, 1:])[0, 0] / precision
    trace = -count * np.log1p(-(correlations**2)).sum()
    return float(-relation[1]), float(np.sqrt(variance)), float(trace)
