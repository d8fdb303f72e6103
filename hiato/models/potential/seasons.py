"""Take the seasons out of a series that still has them, since a filter would call them a gap."""

import numpy as np
import pandas as pd

from hiato.models.potential.economy import per_year
from hiato.models.potential.extension import bridged, in_pandemic


def adjusted(level: pd.Series) -> pd.Series:
    """By STL in logs, which unlike X-13 takes a series of any length. The pandemic's periods are
    taken from the same seasons around them."""
    from statsmodels.tsa.seasonal import STL

    logs, frequency = np.log(level), per_year(level)
    smooth = bridged(logs).rolling(frequency, center=True, min_periods=1).mean()
    usual = (
        (logs - smooth).mask(in_pandemic(logs.index)).groupby(logs.index.month).transform("mean")
    )
    calm = logs.mask(in_pandemic(logs.index), bridged(logs - usual) + usual)
    return level / np.exp(STL(calm.to_numpy(), frequency, seasonal=11).fit().seasonal)
