"""The variables that nobody publishes, built as the paper builds them (section 2)."""

import numpy as np
import pandas as pd

from hiato.models.engine import evaluate
from hiato.models.long_run.supply import production
from hiato.models.potential.capital import perpetual_inventory

DEPRECIATION = 4.2547  # % a year, as is the growth
INITIAL_GROWTH = 4.7


def capital(investment: pd.Series) -> pd.Series:
    """Perpetual inventory, from a stock that had been growing steadily. It ends at a gap."""
    flows = investment.loc[investment.first_valid_index() :]
    return perpetual_inventory(flows, DEPRECIATION, INITIAL_GROWTH).reindex(investment.index)


def technology(frame: pd.DataFrame) -> pd.Series:
    """The labour-augmenting level at which eq. 10 gives GDP."""
    others = evaluate(production.fitted(production.printed), frame.assign(technology=1.0))
    return np.exp((np.log(frame["gdp"]) - others) / production.printed["technology"])
