"""Productivity and capacity utilisation as a state-space model. Importing this loads statsmodels.

    TFP         = trend + cycle + noise       the trend's slope is a random walk
    utilisation = β × cycle + own part        the cycle is an AR(2), and the own part an AR(1)

Both are in log points, utilisation about its mean (Havik and others, 2014).
"""

from typing import Any

import numpy as np
from statsmodels.tsa.statespace.initialization import Initialization
from statsmodels.tsa.statespace.mlemodel import MLEModel

TREND, SLOPE, CYCLE, LAST_CYCLE, OWN = range(5)


class CommonCycle(MLEModel):
    """The parameters are four standard deviations (slope, cycle, own part, noise), β, the own
    part's persistence and the cycle's two coefficients."""

    def __init__(self, observed: np.ndarray) -> None:
        start = Initialization(5)
        start.set((TREND, CYCLE), "diffuse")
        start.set((CYCLE, 5), "stationary")
        super().__init__(observed, k_states=5, k_posdef=3, initialization=start)
        self["design", 0, [TREND, CYCLE]] = self["design", 1, OWN] = 1
        self["transition", [TREND, TREND, SLOPE, LAST_CYCLE], [TREND, SLOPE, SLOPE, CYCLE]] = 1
        self["selection", [SLOPE, CYCLE, OWN], [0, 1, 2]] = 1

    @property
    def param_names(self) -> list[str]:
        return ["slope", "cycle", "own", "noise", "loading", "own_lag", "cycle_lag", "cycle_lag_2"]

    def update(self, params: np.ndarray, *args: Any, **kwargs: Any) -> None:
        params = super().update(params, *args, **kwargs)
        self["state_cov"] = np.diag(params[:3] ** 2)
        self["obs_cov", 0, 0] = params[3] ** 2
        self["design", 1, CYCLE], self["transition", OWN, OWN] = params[4:6]
        self["transition", CYCLE, CYCLE:OWN] = params[6:]
