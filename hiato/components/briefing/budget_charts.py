"""The federal budget's charts, for its page, Present and the exports. They are always by year."""

from dataclasses import replace

import numpy as np

from hiato.components.live.link_state import SINCE
from hiato.components.live.page_context import PageContext
from hiato.components.live.scenario_set import Entry
from hiato.components.translations import tr
from hiato.components.widgets import theme
from hiato.components.widgets.charts import Bars, Line, Series, TimeChart
from hiato.models.budget_lines import REVENUE
from hiato.models.quarterly.projection.budget_outputs import BUDGET_OUTPUTS, SHARE
from hiato.models.scenario import Scenario
from hiato.service.results import budget_table

SOURCE = "Source: Tesouro Nacional (RTN), and the rules as of June 2026."
REAIS = "R$ billion"
TITLES = {
    "limit": "Mandatory spending against the limit",
    "room": "Room under the limit",
    "balance": "Balance against the target",
    "totals": "Revenue and spending",
}

REVENUE_BARS = {label: [name] for name, label in REVENUE.items()} | {
    "Other revenue": ["other_revenue", "passing_revenue", "added_revenue"]
}
SPENDING_BARS = {
    "Pensions (RGPS)": ["pensions"],
    "Payroll": ["payroll"],
    "Other benefits": ["bpc", "abono", "bolsa_familia"],
    "Health and education": ["health_education", "rigid_discretionary", "fundeb"],
    "All other mandatory": [
        *("court_orders", "extraordinary", "reform_funds", "other_mandatory", "added_spending")
    ],
    "Free discretionary": ["free_discretionary"],
}


class BudgetCharts:
    """`still` leaves out what only a drag needs. `ahead` leaves out the published years."""

    def __init__(
        self, context: PageContext, reais: bool = False, still: bool = False, ahead: bool = False
    ) -> None:
        self.context, self.reais, self.still = context, reais, still
        self.own = context.scenario_set.own
        whole = budget_table(context.model, self.own.scenario, reais)
        self.base = int(whole.index[whole["projected"].to_numpy() == 0][-1])
        since = min(max(int(whole.index[0]), int(context[SINCE])), self.base)
        first = self.base + 1 if ahead else since
        self.periods = [str(year) for year in range(first, max(context.until, first) + 1)]
        self.rows = whole.index.get_indexer(self.periods)  # −1 for a year that it lacks

    def values(self, scenario: Scenario, name: str) -> np.ndarray:
        found = budget_table(self.context.model, scenario, self.reais)
        return np.append(found[name].to_numpy(), np.nan)[self.rows]

    def ahead(self, values: np.ndarray) -> np.ndarray:
        """From the last published year."""
        return np.where(np.array(self.periods, dtype=int) >= self.base, values, np.nan)

    def _own(self, *names: str) -> np.ndarray:
        return np.sum([self.values(self.own.scenario, name) for name in names], axis=0)

    def _lines(self, name: str) -> list[Series]:
        """The scenario on the sliders always has a line of its own, for a drag to move."""
        scenarios = self.context.scenario_set
        others = [e for e in scenarios.visible if e != self.own or not self.still]

        def line(entry: Entry) -> Line:
            return Line(
                entry.name,
                self.ahead(self.values(entry.scenario, name)),
                entry.colour,
                dash=entry.dash,
                keyed=False,
                labelled=True,
                scenario=entry.key,
                dimmed=scenarios.highlighted not in (None, entry),
            )

        moving = replace(line(self.own), width=3.5, dash="solid", echo=self.own in others)
        past = np.where(np.array(self.periods, dtype=int) <= self.base, self._own(name), np.nan)
        history = [Line("History", past, theme.HISTORY, keyed=False)]
        return [*map(line, others), moving, *history * bool(np.isfinite(past).sum() > 1)]

    def chart(self, title: str, help_text: str, series: list[Series]) -> TimeChart:
        return TimeChart(
            title=title,
            unit=REAIS if self.reais else SHARE,
            help=help_text,
            source=SOURCE,
            series=series,
            decimals=0 if self.reais else 2,
            periods=self.periods,
            projected=self.base + 1 - int(self.periods[0]),
        )

    def result(self, name: str) -> TimeChart:
        """Any of the budget's results, in every scenario."""
        result = BUDGET_OUTPUTS[name]
        return self.chart(result.label, "As the budget's rules give it.", self._lines(name))

    def limit(self) -> TimeChart:
        whose = tr("The distance between the lines is the room, in {name}.", name=self.own.name)
        series: list[Series] = [
            Line("Limit, with exemptions", self._own("limit", "exempt"), theme.INK, dash="dash"),
            Line("Mandatory, with floors", self._own("protected"), theme.VERMILION, width=3.5),
        ]
        return self.chart(TITLES["limit"], whose, series)

    def room(self) -> TimeChart:
        floor = self._own("floor").clip(min=0)
        guide = Line("Floor", floor, theme.MUTED, width=1.5, dash="dot", steps=True)
        said = "For free discretionary spending. Under the floor, the limit is broken."
        return self.chart(TITLES["room"], said, [guide, *self._lines("room")])

    def balance(self) -> TimeChart:
        target, years = self._own("target"), np.array(self.periods, dtype=int)
        band = self.context.data.figures["target_band"].at(years)
        band = band * (self._own("nominal_gdp") / 100 if self.reais else 1)
        edge = Line("Target's band", target - band, theme.GREEN, width=2, dash="dot")
        targeted: list[Series] = [
            edge,
            replace(edge, name="Top of the band", values=target + band, keyed=False),
            Line("As counted", self._own("counted"), theme.INK, width=1.5, dash="dash"),
        ]
        said = "Central government, before any freeze. Part of court orders is not counted."
        series = [*targeted * bool(np.isfinite(target).any()), *self._lines("primary")]
        return self.chart(TITLES["balance"], said, series)

    def totals(self) -> TimeChart:
        series: list[Series] = [
            Line("Net revenue", self._own("net_revenue"), theme.BLUE),
            Line("Spending", self._own("mandatory", "discretionary"), theme.OCHRE),
        ]
        whose = tr("The distance between the lines is the balance, in {name}.", name=self.own.name)
        return self.chart(TITLES["totals"], whose, series)

    def revenue(self) -> TimeChart:
        transfers = Bars("Transfers", -self._own("transfers"), theme.FILLS[-1])
        return self._stacked("Revenue by line", REVENUE_BARS, ["net_revenue"], transfers)

    def spending(self) -> TimeChart:
        return self._stacked("Spending by line", SPENDING_BARS, ["mandatory", "discretionary"])

    def _stacked(
        self, title: str, bars: dict[str, list[str]], total: list[str], *more: Series
    ) -> TimeChart:
        series: list[Series] = [
            Bars(label, self._own(*names), colour)
            for (label, names), colour in zip(bars.items(), theme.FILLS, strict=False)
        ]
        line = Line("Total", self._own(*total), self.own.colour, keyed=False)
        whose = tr("The bars sum to the line, for {name}.", name=self.own.name)
        return self.chart(title, whose, [*series, *more, line])


def first_screen(context: PageContext, still: bool = False) -> dict[str, TimeChart]:
    """The four charts that answer the briefing's question, by name."""
    ahead, whole = (BudgetCharts(context, still=still, ahead=x) for x in (True, False))
    return {
        "limit": ahead.limit(),
        "room": ahead.room(),
        "balance": whole.balance(),
        "totals": whole.totals(),
    }
