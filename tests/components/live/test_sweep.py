"""What the browser draws in a drag, against the model at the same value."""

import json
import re

import numpy as np
import pytest

from hiato.components.live.link_state import read_link
from hiato.components.live.sweep import sweep
from hiato.components.pages import risk
from hiato.components.translations.unrounded import unrounded
from hiato.models import project
from hiato.models.assumptions import ASSUMPTIONS, MACRO
from hiato.models.settings import Assumption
from hiato.service.interpolation import Sample, interpolated
from tests.dates import YEARS

DRAWN = {
    "scenarios": {"gap": "output_gap", "potential": "potential_growth", "debt": "gross_debt"},
    "fiscal": {f"{name}-chart": name for name in ("gross_debt", "primary_balance")},
}
DEFLATION = ";".join(f"{year}:-2" for year in YEARS[1:9])
AT_THE_FLOOR = f"inflation_target=1&hold_ipca={DEFLATION}&shock_selic={YEARS[7]}:-3"
KINKS = [
    ("fiscal", "fiscal_framework=1", "tfp_growth"),
    ("fiscal", "fiscal_framework=1&revenue_share=20", "world_growth"),
    ("fiscal", "fiscal_framework=1", "revenue_share"),
    ("fiscal", "fiscal_framework=1", "limit_ceiling"),
    ("fiscal", "fiscal_framework=1", "spending_cuts"),
    ("scenarios", f"hold_selic={YEARS[1]}:12;{YEARS[2]}:12", "inflation_target"),
    ("scenarios", f"hold_gdp_growth={YEARS[2]}:3", "primary_balance"),
    ("scenarios", AT_THE_FLOOR, "neutral_rate"),
]


def drawn(found, name, step):
    packed = found["fragments"][name]
    samples = list(map(Sample, packed["shapes"], packed["values"]))
    numbers = interpolated(found["steps"], samples, step)
    shape = packed["shapes"][np.searchsorted(found["steps"], step, side="right") - 1]
    pieces = zip(packed["texts"][shape], [*(f"{x:.6f}" for x in numbers), ""], strict=True)
    return json.loads("".join(text + number for text, number in pieces))


def worst_error(post, model, page, link, name):
    slider, (state, problems) = ASSUMPTIONS[name], read_link(link)
    assert not problems
    found, errors = post(f"sweep/{page}", link, slider=name).json, []
    for step in range(found["steps"][-1] + 1):
        value = round(slider.low + step * slider.step, 9)
        expected = project(model, state.scenario.but({name: value}))
        for chart, column in DRAWN[page].items():
            traces = [trace["y"] for trace in drawn(found, chart, step)["figure"]["data"]]
            ahead = expected[column].to_numpy()
            lines = [y for y in traces if len(y) > 8]
            errors.append(min(np.abs(y[-8:] - ahead[-8:]).max() for y in lines))
        tile = re.search(r"[-\d.]+", drawn(found, "gross_debt", step)["text"])
        errors.append(abs(float(tile[0]) - expected["gross_debt"].iloc[-1]))
    return max(errors)


@pytest.mark.parametrize(("page", "link", "name"), KINKS)
def test_every_step_is_near_the_model_across_a_kink(post, model, page, link, name):
    assert worst_error(post, model, page, link, name) < 0.05


def test_the_case_of_the_floor_reaches_it_part_of_the_way(model):
    scenario, slider = read_link(AT_THE_FLOOR)[0].scenario, ASSUMPTIONS["neutral_rate"]
    low, high = (
        project(model, scenario.but({slider.name: end}), quarterly=True)["selic"].iloc[-36:]
        for end in (slider.low, slider.high)
    )
    assert low.min() == 0 < high.min()


@pytest.mark.parametrize("seed", range(4))
def test_every_step_is_near_the_model_in_any_scenario(post, model, seed):
    random = np.random.default_rng(seed)
    slider, *others = random.choice(MACRO, 4, replace=False)
    link = "&".join(f"{a.name}={random.uniform(a.low, a.high):.2f}" for a in others)
    assert worst_error(post, model, "scenarios", link, slider.name) < 0.05


def numbers(fragment):
    """All that is drawn or written, in a drag's unrounded form."""
    if "figure" in fragment:
        columns = [
            trace.get(key, []) for trace in fragment["figure"]["data"] for key in ("x", "y", "base")
        ]
        return np.concatenate(columns, dtype=object).astype(float)
    return np.array(re.findall("\ue000(\\S+)", fragment["html"]), dtype=float)


def slow_errors(post, page, link, name, seed, unseen=""):
    """The largest error of each slow fragment, at steps that the sweep did not take."""
    slider, errors = ASSUMPTIONS[name], {}
    found = {"pending": ""}
    while "pending" in found:
        found = post(f"sweep/{page}", link, slider=name, mode="later", unseen=unseen).json
    between = sorted(set(range(found["steps"][-1])) - set(found["steps"])) or found["steps"]
    for step in np.random.default_rng(seed).choice(between, 3).tolist():
        value = round(slider.low + step * slider.step, 9) + 1e-7
        with unrounded():
            exact = post(f"live/{page}", f"{link}&{name}={value}", mode="later").json["fragments"]
        for part in found["fragments"]:
            apart = np.abs(numbers(drawn(found, part, step)) - numbers(exact[part]))
            errors[part] = max(errors.get(part, 0), np.nanmax(apart))
    return errors


@pytest.mark.parametrize(
    ("page", "link", "name", "parts"),
    [
        ("why", "world_growth=2&risk_premium=100", "tfp_growth", "waterfall tornado reckoner"),
        ("why", "fiscal_framework=1&why.result=room", "tfp_growth", "waterfall tornado reckoner"),
        (
            "why",
            "1.name=A&1.tfp_growth=2028:1&against=1",
            "tfp_growth",
            "waterfall tornado reckoner",
        ),
        ("target", "lang=pt", "world_growth", "curve result verdict"),
        (
            "target",
            "fiscal_framework=1&target.for=spending_cuts",
            "tfp_growth",
            "curve result verdict",
        ),
        ("target", "", "primary_balance", "curve result verdict"),
        ("budget", "fiscal_framework=1", "inflation_target", "savings lines parameters"),
    ],
)
def test_slow_fragments_are_near_the_model_too(post, page, link, name, parts):
    errors = slow_errors(post, page, link, name, seed=len(link))
    assert errors == pytest.approx(dict.fromkeys(parts.split(), 0), abs=0.05)


def test_fans_and_chances_are_within_their_sampling_error(post, monkeypatch):
    """With 2,000 runs, two standard errors are 2.2 points for an even chance, and about 2 for the
    edge of debt's band in ten years."""
    monkeypatch.setattr(risk, "held", lambda context: "")  # the track record takes long
    errors = slow_errors(post, "risk", "", "primary_balance", 0, unseen="room-fan")
    assert max(errors.pop("chances"), errors.pop("budget-chances")) < 2.2
    assert errors.pop("gross_debt-fan") < 0.5
    assert len(errors) == 5 and max(errors.values()) < 0.1


def test_what_is_out_of_sight_is_left_out(post):
    seen, unseen = (
        post("sweep/scenarios", "", slider="primary_balance", unseen=x).json
        for x in ("", "scorecard by-year")
    )
    assert "html" in drawn(seen, "scorecard", 5) and seen["slow"]
    assert drawn(unseen, "scorecard", 5) == {"later": True} and not unseen["slow"]
    assert len(unseen["steps"]) < len(seen["steps"])


def test_a_name_with_figures_in_it_stays_as_written(post):
    found = post("sweep/scenarios", "1.name=v2.10 1e-3&1.world_growth=1", slider="tfp_growth").json
    assert "v2.10 1e-3" in drawn(found, "legend", 3)["html"]


def test_steps_gather_at_a_kink_and_where_words_change():
    slider = Assumption("x", "X", "", 0, 100, 1, 0, "")

    def render(x):
        return {"f": {"y": abs(x - 31.0) * 2, "word": "low" if x < 77 else "high"}}

    found = sweep(slider, render)
    assert len(found["steps"]) < 45
    for step in range(101):
        assert drawn(found, "f", step) == pytest.approx(render(step)["f"], abs=0.05)


@pytest.mark.parametrize(
    ("link", "slider"), [("", "nothing"), ("", "hold_selic"), ("world_growth=99", "tfp_growth")]
)
def test_what_has_no_sweep_is_left_to_the_drag(post, link, slider):
    assert post("sweep/scenarios", link, slider=slider).json is None
