"""Which economy the page shows, with which settings."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from unicodedata import normalize

from hiato.components.live.page_context import PageContext
from hiato.components.translations import Verbatim, language, tr
from hiato.components.widgets.choices import Options
from hiato.models.dataset import Dataset
from hiato.models.potential.countries import country, country_names
from hiato.models.potential.economy import USUAL_SMOOTHING, Economy, Settings
from hiato.models.potential.methods import IN_CENTRAL, METHODS, Estimates, estimate
from hiato.models.quarterly.equations import supply
from hiato.models.quarterly.model import Fit
from hiato.models.questions.potential import BY_QUARTER, quarterly_economy, slow_fits
from hiato.models.settings import Assumption
from hiato.service import gaps

# fmt: off
SMOOTHING = Assumption(
    "potential.smoothing", "Smoothing", "λ", 100, 20000, 20, USUAL_SMOOTHING[4],
    "Higher makes potential straighter and gaps wider. 1600 is usual for quarters.")
ANNUAL_SMOOTHING = Assumption(
    "potential.annual_smoothing", "Smoothing", "λ", 1, 400, 1, USUAL_SMOOTHING[1],
    "For years, 100 is Barbosa Filho's, 30 the Eurosystem's and 6.25 Ravn and Uhlig's.")
CAPITAL_SHARE = Assumption(
    "potential.capital_share", "Capital share", "of income", 0.2, 0.6, 0.01,
    supply.capital_share.value, "Capital's weight in the production function. IFI takes 0.4.")
DEPRECIATION = Assumption(
    "potential.depreciation", "Depreciation", "% a year", 2, 12, 0.1, supply.depreciation.value,
    "The share of the capital stock that wears out.")
LONGEST_CYCLE = replace(
    gaps.LONGEST_CYCLE, name="potential.longest_cycle",
    help="Of Baxter-King's band. 8 is theirs, and 12 Almeida and Félix's.")
# fmt: on


@lru_cache(maxsize=4)
def _countries(data: Dataset, spoken: str) -> Options:
    names = sorted(country_names(data, spoken).items(), key=lambda pair: normalize("NFD", pair[1]))
    options = {BY_QUARTER: "Brazil, by quarter"} | {code: Verbatim(name) for code, name in names}
    help_text = "The others are by year, from the Penn World Table."
    return Options("potential.country", "Country", options, help=help_text)


def country_choice(context: PageContext) -> Options:
    return _countries(context.data, language())


_annual = lru_cache(maxsize=8)(country)


@lru_cache(maxsize=4)
def _quarterly(fit: Fit) -> Economy:
    return quarterly_economy(fit.data, fit.groundwork)


@dataclass(frozen=True)
class Subject:
    context: PageContext

    @cached_property
    def code(self) -> str:
        return self.context[country_choice(self.context)]

    @property
    def quarterly(self) -> bool:
        return self.code == BY_QUARTER

    @property
    def name(self) -> str:
        return tr(country_choice(self.context).options[self.code])

    @property
    def source(self) -> str:
        if self.quarterly:
            return "Source: Hiato, from IBGE and Ipea."
        return "Source: Hiato, from the Penn World Table 11 and the IMF."

    @cached_property
    def economy(self) -> Economy:
        if self.quarterly:
            return _quarterly(self.context.model.fit)
        return _annual(self.context.data, self.code)

    @cached_property
    def settings(self) -> Settings:
        smoothing = self.context[SMOOTHING if self.quarterly else ANNUAL_SMOOTHING]
        others = (self.context[choice] for choice in (CAPITAL_SHARE, DEPRECIATION, LONGEST_CYCLE))
        return Settings(smoothing, *others)

    @property
    def fits(self) -> dict[str, object]:
        """Raises `Pending` until they are there."""
        return self.context.computed(slow_fits, self.code)

    @cached_property
    def quick(self) -> Estimates:
        """By the methods that need no slow fit."""
        return _quick(self.economy, self.settings)

    @cached_property
    def every(self) -> Estimates:
        return estimate(self.economy, self.settings, METHODS, self.fits)

    def by(self, names: Sequence[str]) -> Estimates:
        return self.every if are_slow(names) else self.quick


@lru_cache(maxsize=4)  # a page that waits for a job asks twice a second
def _quick(economy: Economy, settings: Settings) -> Estimates:
    return estimate(economy, settings, [name for name, method in METHODS.items() if not method.fit])


def are_slow(names: Sequence[str]) -> bool:
    return any(METHODS[name].fit for name in names)


DEFAULT_METHODS = ",".join(IN_CENTRAL)
