"""Aggregate demand: equations 1 to 5, in deviations from balanced growth."""

from hiato.models.assumptions import ASSUMPTIONS
from hiato.models.engine import (
    LEVEL,
    Behavioural,
    Equation,
    Expression,
    Identity,
    LongRun,
    Normal,
    Parameter,
    Rule,
    Term,
    change,
    growth,
    log,
)
from hiato.models.engine.expressions import Shorthand
from hiato.models.quarterly import variables as v
from hiato.models.quarterly.conventions import (
    FULL_SAMPLE,
    NOISY,
    OURS,
    SURVEY_SAMPLE,
    paper,
    quarterly,
)


def excess(x: Expression) -> Expression:
    """Growth beyond the rate that demand has adapted to."""
    return Shorthand("excess", x, growth(x) - v.normal_growth)


def scaled(x: Expression) -> Expression:
    """A level relative to potential, which balanced growth leaves unchanged."""
    return Shorthand("scaled", x, 100 * log(x / v.potential))


# Trade outgrew GDP in the sample. The trend and its drift absorb that, and end with history.
OPENING_TREND = Term("trend", v.years)
OPENING_DRIFT = Term("drift", change(v.years))

gdp = Identity(
    variable=v.gdp,
    title="GDP",
    source=paper(1),
    equals=v.domestic_demand + v.inventories + v.exports - v.imports,
)

domestic_demand = Identity(
    variable=v.domestic_demand,
    title="Domestic demand",
    source=paper(1, 5),
    equals=v.consumption + v.government + v.investment,
)

consumption_error = LongRun(
    variable=v.consumption_error,
    title="Consumption, long run",
    source=paper(2),
    explains=scaled(v.planned_consumption),
    terms=[LEVEL, Term("income", scaled(v.household_income), Normal(0.8, 0.2))],
    since=SURVEY_SAMPLE,
)

consumption = Behavioural(
    variable=v.planned_consumption,
    title="Household consumption",
    source=paper(2),
    explains=excess(v.planned_consumption),
    terms=[
        Term("momentum", excess(v.planned_consumption).lag(), Normal(0.1, 0.1)),
        Term("correction", v.consumption_error.lag(), Normal(-0.1, 0.04)),
        Term("income", excess(v.household_income), Normal(0.3, 0.1)),
        Term("rate change", change(v.real_rate).lag(), Normal(-0.1, 0.05)),
        Term("rate level", v.real_rate_gap.lag(), Normal(-0.12, 0.03)),
        Term("unemployment", change(v.unemployment).lag(), Normal(-0.3, 0.15)),
        Term("risk", change(v.risk_premium).lag() / 100, Normal(-0.4, 0.2)),
    ],
    since=SURVEY_SAMPLE,
    carry=NOISY,
    note="The real rate's distance from neutral is added, or policy would not bite. So is "
    "country risk: a loss of confidence holds households back as well as firms.",
)

government = Rule(
    variable=v.government,
    title="Government consumption",
    source="Bacciotti (2020), III.2.2",
    explains=growth(v.government),
    equals=growth(v.potential) + quarterly(v.government_growth),
    carry=NOISY,
)

investment_cycle = v.investment_rate - v.investment_path

investment_rate = Behavioural(
    variable=v.investment_rate,
    title="Investment rate",
    source=paper(3),
    explains=investment_cycle,
    terms=[
        Term("persistence", investment_cycle.lag(), Normal(0.7, 0.1)),
        Term("capital shortfall", v.output_gap.lag(), Normal(0.03, 0.02)),
        Term("accelerator", change(v.output_gap).lag(1), Normal(0.1, 0.05)),
        Term("accelerator, earlier", change(v.output_gap).lag(2), Normal(0.05, 0.05)),
        Term("uncertainty", v.uncertainty.lag(), Normal(-0.2, 0.1)),
        Term("risk", change(v.risk_premium) / 100, Normal(-0.2, 0.1)),
        Term("real rate", v.real_rate_gap.lag(), Normal(-0.04, 0.015)),
    ],
    since=FULL_SAMPLE,
    carry=NOISY,
    note="Capital grows by investment over the stock, less depreciation, so the paper's equation "
    "is written for the investment rate, around the path to the assumption. Its error-correction "
    "term becomes the gap, by which capital over GDP falls short of capital over potential. "
    "Country risk is added, or a loss of confidence would be expansionary through the weaker real.",
)

uncertainty_persistence = Parameter(
    0.7, "uncertainty_persistence", "Calibrated: a spell of uncertainty halves in two quarters"
)

uncertainty = Rule(
    variable=v.uncertainty,
    title="Policy uncertainty",
    source=OURS,
    equals=uncertainty_persistence * v.uncertainty.lag(),
)

investment = Rule(
    variable=v.investment,
    title="Investment",
    source=paper(3),
    equals=v.investment_rate / 100 * v.gdp / v.investment_price,
    note="The relative price of investment stays at its last value.",
)

inventories = Rule(
    variable=v.inventories,
    title="Inventories",
    source="Bacciotti (2020), III.2.4",
    explains=v.inventories / v.gdp,
    equals=(v.inventories / v.gdp).lag(),
    note="Chained volumes do not add up; their discrepancy is carried here.",
)

world_trend = Parameter(
    ASSUMPTIONS["world_growth"].baseline, "world_trend", "The baseline assumption, % a year"
)

world_surplus = Identity(
    variable=v.world_surplus,
    title="World demand",
    source=OURS,
    equals=v.world_surplus.lag() + quarterly(v.world_growth) - quarterly(world_trend),
    note="Exports grow with potential; only world growth beyond its baseline adds to them.",
)

exports_error = LongRun(
    variable=v.exports_error,
    title="Exports, long run",
    source=paper(4),
    explains=scaled(v.exports),
    terms=[LEVEL, OPENING_TREND, Term("world", v.world_surplus, Normal(1.0, 0.2))],
    since=FULL_SAMPLE,
)

exports = Behavioural(
    variable=v.exports,
    title="Exports",
    source=paper(4),
    explains=excess(v.exports),
    terms=[
        OPENING_DRIFT,
        Term("momentum", excess(v.exports).lag(1)),
        Term("momentum, earlier", excess(v.exports).lag(2)),
        Term("correction", v.exports_error.lag(), Normal(-0.15, 0.05)),
        Term("world", change(v.world_surplus), Normal(1.5, 0.5)),
        Term("real exchange rate", growth(v.real_exchange_rate).lag(), Normal(0.08, 0.04)),
    ],
    since=FULL_SAMPLE,
    carry=NOISY,
)

imports_error = LongRun(
    variable=v.imports_error,
    title="Imports, long run",
    source=paper(5),
    explains=scaled(v.planned_imports),
    terms=[LEVEL, OPENING_TREND, Term("demand", scaled(v.domestic_demand), Normal(1.5, 0.3))],
    since=FULL_SAMPLE,
)

imports = Behavioural(
    variable=v.planned_imports,
    title="Imports",
    source=paper(5),
    explains=excess(v.planned_imports),
    terms=[
        OPENING_DRIFT,
        Term("momentum", excess(v.planned_imports).lag()),
        Term("correction", v.imports_error.lag(), Normal(-0.15, 0.05)),
        Term("demand", excess(v.domestic_demand), Normal(2.0, 0.5)),
        Term("real exchange rate", growth(v.real_exchange_rate).lag(), Normal(-0.1, 0.05)),
    ],
    since=FULL_SAMPLE,
    carry=NOISY,
    note="This quarter's domestic demand is added, or the multiplier would be far too big.",
)

EQUATIONS: list[Equation] = [
    gdp,
    domestic_demand,
    consumption,
    consumption_error,
    government,
    investment_rate,
    investment,
    uncertainty,
    inventories,
    exports,
    exports_error,
    world_surplus,
    imports,
    imports_error,
]
