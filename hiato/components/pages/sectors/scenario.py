"""Who gains from the scenario, and who runs short of capacity."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from hiato.components.live.page_context import PageContext
from hiato.components.pages.sectors.choices import GAIN, LEVEL, years
from hiato.components.translations import tr
from hiato.components.widgets.cards import headline
from hiato.components.widgets.charts import BarChart, Bars, Points
from hiato.components.widgets.charts.chart import Figure
from hiato.components.widgets.formatting import number
from hiato.components.widgets.tables import Table, table
from hiato.messages import Message
from hiato.models.dataset import Dataset
from hiato.models.quarterly.model import Model
from hiato.models.scenario import Scenario
from hiato.models.sectors.accounts import accounts
from hiato.models.sectors.classification import LEVELS
from hiato.models.sectors.input_output import ratio
from hiato.models.sectors.scenario import Effects, SectorModel

HEADLINES = ["gainer", "strained", "jobs", "needed"]
MOST_BARS = 22
CREDIBLE_STRAIN = 25  # per cent; no one expects recipes and prices to stand still beyond it


@lru_cache(maxsize=4)
def _sector_model(data: Dataset, model: Model) -> SectorModel:
    return SectorModel(accounts(data), model)


@lru_cache(maxsize=64)
def _effects(data: Dataset, model: Model, scenario: Scenario) -> Effects:
    return _sector_model(data, model).effects(model.solve(scenario))


def _ranked(values: np.ndarray) -> np.ndarray:
    """From the highest down, without the middle if there are too many."""
    order = np.argsort(-values, kind="stable")
    ends = MOST_BARS // 2
    return order if len(order) <= MOST_BARS else np.r_[order[:ends], order[-ends:]]


@dataclass(frozen=True, kw_only=True)
class Ranking(BarChart):
    """With `figures` beside the names: at a bar's end, a point would often cover them."""

    figures: Sequence[str]

    def drag_figure(self) -> Figure:
        figure = super().drag_figure()
        axis = figure["layout"]["yaxis"]
        named = zip(axis["ticktext"], self.figures, strict=True)
        axis["ticktext"] = [f"{name}  <b>{value}</b>" for name, value in named]
        return figure


class ScenarioParts:
    """The scenario on the sliders against the reference; where they are one, against history."""

    def __init__(self, context: PageContext) -> None:
        self.context, level = context, LEVELS[context[LEVEL]]
        self.labels = list(level.labels.values())
        self.entry, self.other = context.scenario_set.own, context.scenario_set.reference
        self.own, self.reference = (
            _effects(context.data, context.model, entry.scenario).grouped(level)
            for entry in (self.entry, self.other)
        )
        self.compared = self.entry.scenario != self.other.scenario
        self.opening, self.year = int(self.own.years[0]), int(context[years(context).projected])
        self.row = self.year - self.opening
        self.against = (
            Message("against {name}", name=self.other.name)
            if self.compared
            else Message("since {year}", year=self.opening)
        )

    def _now_and_before(self, name: str) -> tuple[np.ndarray, np.ndarray]:
        before = getattr(self.reference, name)[self.row if self.compared else 0]
        return getattr(self.own, name)[self.row], before

    def _gain(self, name: str) -> np.ndarray:
        now, before = self._now_and_before(name)
        return 100 * ratio(now - before, before)

    def _needed(self, effects: Effects) -> np.ndarray:
        """A year on average, since one year's accelerator is erratic."""
        return effects.investment[1 : self.row + 1].mean(axis=0)

    def _unit(self, unit: Message, rows: np.ndarray) -> Message:
        if len(rows) == len(self.labels):
            return unit
        return Message("{unit}; top and bottom {n}", unit=unit, n=len(rows) // 2)

    def headlines(self) -> dict[str, str]:
        gain, strain = self._gain("output"), self.own.strain[self.row]
        now, before = self._now_and_before("jobs")
        moved = (
            now - before * now.sum() / before.sum()
        )  # beyond an even share of the total's change
        needed = self._needed(self.own).sum()
        more = number(needed - self._needed(self.reference).sum(), 0, signed=True)
        return (
            headline(
                "gainer",
                tr("Top gain {than}", than=self.against),
                f"{number(gain.max(), signed=True)}%",
                self.labels[gain.argmax()],
            )
            | headline(
                "strained",
                tr("Highest strain, {year}", year=self.year),
                f"{number(strain.max(), signed=True)}%",
                self.labels[strain.argmax()],
            )
            | headline(
                "jobs",
                "Jobs reallocated, million",
                number(moved.clip(min=0).sum(), 2),
                tr("most to {sector}", sector=tr(self.labels[moved.argmax()])),
            )
            | headline(
                "needed",
                "Investment needed, R$ bn a year",
                number(needed, 0),
                tr("{more} {than}", more=more, than=self.against)
                if self.compared
                else tr("at {year} prices", year=accounts(self.context.data).years[-1]),
            )
        )

    def gains(self) -> BarChart:
        measure = self.context[GAIN]
        gain = self._gain(measure)
        rows = _ranked(gain)
        return Ranking(
            title="Who gains",
            unit=self._unit(
                Message("% in {year}, {than}", year=self.year, than=self.against), rows
            ),
            help="What the scenario's spending calls for, directly and through suppliers."
            if self.compared
            else "Move a slider to compare with the baseline.",
            source=Message(
                "Source: Hiato, on IBGE's supply and use tables for {year}.",
                year=accounts(self.context.data).years[-1],
            ),
            series=[Bars(GAIN.options[measure], gain[rows], self.entry.colour, keyed=False)],
            labels=[self.labels[row] for row in rows],
            figures=[number(value, signed=True) for value in gain[rows]],
        )

    def strains(self) -> BarChart:
        strain, usual = self.own.strain[self.row], self.reference.strain[self.row]
        rows = _ranked(strain)
        bars = Bars(self.entry.name, strain[rows], self.entry.colour, keyed=False)
        points = Points(self.other.name, usual[rows], self.other.colour, keyed=False, size=8)
        return Ranking(
            title="Who runs short of capacity",
            unit=self._unit(Message("% above capacity in {year}", year=self.year), rows),
            help=Message(
                "Required output over a trend capacity that grows with potential GDP from {year}.",
                year=self.opening,
            ),
            source="Source: Hiato, after Barbosa Filho (2005)."
            if abs(strain).max() <= CREDIBLE_STRAIN
            else "Shifts this large would change prices and recipes: read the ranking only.",
            series=[bars, points] if self.compared else [bars],
            labels=[self.labels[row] for row in rows],
            figures=[number(value, signed=True) for value in strain[rows]],
        )

    def table_unit(self) -> str:
        return tr(
            "{year}; R$ billion at {prices} prices; changes are {than}",
            year=self.year,
            prices=accounts(self.context.data).years[-1],
            than=self.against,
        )

    def table(self) -> Table:
        own, row = self.own, self.row

        def with_total(values: np.ndarray) -> np.ndarray:
            return np.append(values, values.sum())

        columns = []
        for name, decimals in (("output", 0), ("value_added", 0), ("imports", 0), ("jobs", 2)):
            now, before = map(with_total, self._now_and_before(name))
            columns.append([number(value, decimals) for value in now])
            if name != "value_added":
                columns.append([number(v, 1, True) for v in 100 * ratio(now - before, before)])
        output, capital = with_total(own.output[row]), with_total(own.capital[row])
        columns += [
            [number(v, 1, True) for v in 100 * (output / with_total(own.capacity[row]) - 1)],
            [number(value, 2) for value in capital / output],
            [number(value, 0) for value in capital],
            [number(value, 0) for value in with_total(self._needed(own))],
        ]
        rows = [*zip(map(tr, [*self.labels, "All sectors"]), *columns, strict=True)]
        gdp = own.value_added[row].sum() + own.taxes[row]
        for label, value in (("Taxes on products", own.taxes[row]), ("GDP", gdp)):
            rows.append((tr(label), "", "", number(value, 0), *[""] * (len(columns) - 3)))
        headings = [
            *("Sector", "Output", "change, %", "Value added", "Competing imports", "change, %"),
            *("Jobs, million", "change, %", "Strain, %", "Capital per output", "Capital needed"),
            "Investment a year",
        ]
        return table("The scenario by sector", headings, rows)
