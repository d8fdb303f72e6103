"""How much each method's gap was revised, over the past releases of GDP."""

from functools import partial

from dash.development.base_component import Component

from hiato.components.live.page import Fragments
from hiato.components.pages.potential.subject import Subject
from hiato.components.translations import tr
from hiato.components.widgets import cards, controls, theme
from hiato.components.widgets.charts import Line, TimeChart
from hiato.components.widgets.choices import Options
from hiato.components.widgets.formatting import number
from hiato.components.widgets.tables import Table, table
from hiato.models.potential.revisions import REVISED
from hiato.models.questions.potential import CUT, gap_revisions

LABELS = CUT | REVISED
# Each method by its name in a link, where the plain filter keeps the one that it was released with.
LINKED = {"plain_hp" if name == "hp_plain" else name: name for name in LABELS}
METHOD = Options("potential.revised", "Method", {key: LABELS[n] for key, n in LINKED.items()})


def layout() -> list[Component]:
    summary = cards.table_card(
        "revisions",
        "Revisions to the gap",
        cards.note(
            "From each quarter's first estimate to today's, in points, at the usual settings. Only "
            "GDP's past releases are bundled, so methods that read more are run on today's data "
            "cut at each quarter. That leaves out revisions to the data."
        ),
    )
    picker = cards.toolbar(controls.select(METHOD))
    return [cards.chart_card("revisions-chart", picker, height=380), summary]


def chart(subject: Subject) -> TimeChart:
    name = LINKED[subject.context[METHOD]]
    found = subject.context.computed(gap_revisions)[name]
    return TimeChart(
        title="The gap then and now",
        unit="% of potential",
        help="What the method said when each quarter was the last, and what it says today.",
        source=subject.source,
        series=[
            Line("At the time", found.then[name], theme.OCHRE),
            Line("Today", found.now[name], theme.NAVY),
        ],
        periods=[str(quarter) for quarter in found.then.index],
    )


def summary(subject: Subject) -> Table:
    by_method, rows = subject.context.computed(gap_revisions), []
    for name, label in LABELS.items():
        found = by_method[name]
        row, basis = (
            found.summary.loc[name],
            "Cuts since {year}" if name in CUT else "Releases since {year}",
        )
        rows.append(
            [
                tr(label),
                tr(basis, year=found.then.index[0].year),
                number(row["size"], 2),
                number(row["mean"], 2, signed=True),
                number(row["sign_changes"], 0, suffix="%"),
                number(row["correlation"], 2),
            ]
        )
    headings = ["Method", "Data", "Mean absolute revision", "Mean revision", "Sign changed"]
    return table("Revisions to the gap", [*headings, "Correlation"], rows, text_columns=2)


def fragments(subject: Subject) -> Fragments:
    return {"revisions-chart": partial(chart, subject), "revisions": partial(summary, subject)}
