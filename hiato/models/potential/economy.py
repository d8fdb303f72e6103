"""The inputs of every gap method: GDP, any other series, and the user's settings."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from hiato.messages import Message, UserError

INPUTS = {
    "gdp": "GDP",
    "investment": "Investment",
    "capital": "Capital stock",
    "employment": "Employment",
    "hours": "Hours worked",
    "population": "Working-age population",
    "unemployment": "Unemployment",
    "utilisation": "Capacity utilisation",
    "wage_pressure": "Wage growth",
    "labour_share": "Labour's share of income",
    "human_capital": "Human capital",
    "labour_quality": "Labour quality",
    "real_rate": "Real policy rate",
    "price_pressure": "Unexplained inflation",
}
"""Unemployment, the real rate and the two pressures are in per cent, and labour's share is a
fraction. The rest are levels in any unit."""

SIGNED = {"wage_pressure", "real_rate", "price_pressure"}
FEWEST_YEARS = 10

# Hodrick and Prescott's for quarters, Barbosa Filho's for years, and Ravn and Uhlig's for months.
USUAL_SMOOTHING = {1: 100, 4: 1600, 12: 129_600}


@dataclass(frozen=True)
class Settings:
    """`smoothing` is Hodrick-Prescott's λ at the data's frequency; depreciation is % a year.
    `longest_cycle` is the top of Baxter and King's band, in years."""

    smoothing: float
    capital_share: float = 0.4
    depreciation: float = 5.5
    longest_cycle: float = 8


@dataclass(frozen=True, eq=False)
class Economy:
    """Inputs are checked when a method asks for them, so that a bad one stops only its users."""

    gdp: pd.Series
    inputs: Mapping[str, pd.Series] = field(default_factory=dict)
    _checked: dict[str, pd.Series] = field(default_factory=dict, init=False, repr=False)

    def __contains__(self, name: str) -> bool:
        return name in self.inputs

    def __getitem__(self, name: str) -> pd.Series:
        """An input over its own span, within GDP's."""
        if name not in self._checked:
            if name == "gdp":
                series = self.gdp
            else:
                self.require(name)
                series = self.inputs[name].loc[self["gdp"].index[0] : self["gdp"].index[-1]]
            self._checked[name] = checked(series, name)
        return self._checked[name]

    def require(self, *names: str) -> None:
        if missing := [Message(INPUTS[name]) for name in names if name not in self]:
            names_shown = missing[0]
            for name in missing[1:]:
                names_shown = Message("{first}; {next}", first=names_shown, next=name)
            raise UserError(Message("An input is missing: {names}.", names=names_shown))

    def held(self, name: str, absent: float) -> pd.Series:
        """An input that a method can do without: constant wherever it is not known."""
        periods = self["gdp"].index
        if name not in self:
            return pd.Series(absent, periods)
        return self[name].reindex(periods).ffill().bfill()

    @property
    def usual(self) -> Settings:
        return Settings(USUAL_SMOOTHING[per_year(self.gdp)])


def per_year(series: pd.Series) -> int:
    return {"Y": 1, "Q": 4, "M": 12}[series.index.freqstr[0]]


def checked(series: pd.Series, name: str) -> pd.Series:
    """The series from its first value to its last, if it is whole, positive and long enough."""
    known, label = series.dropna().sort_index(), Message(INPUTS[name])
    fewest = FEWEST_YEARS * per_year(series)
    if (np.diff(known.index.asi8) != 1).any():
        hole = pd.period_range(known.index[0], known.index[-1]).difference(known.index)[0]
        raise UserError(Message("{name} has no value for {period}.", name=label, period=str(hole)))
    values = known.to_numpy(dtype=float)
    if (wrong := ~np.isfinite(values) | ((values <= 0) & (name not in SIGNED))).any():
        template = "{name} is {value:g} in {period}, and must be a level above zero."
        at = int(wrong.argmax())
        raise UserError(
            Message(template, name=label, value=values[at], period=str(known.index[at]))
        )
    if len(known) < fewest:
        template = "{name} is too short: {count} periods, where a trend needs {fewest}."
        raise UserError(Message(template, name=label, count=len(known), fewest=fewest))
    return known
