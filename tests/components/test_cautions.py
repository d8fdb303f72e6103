import pytest


@pytest.mark.parametrize(
    ("link", "said"),
    [
        ("hold_selic=2027:8", "points from its rule"),
        ("tfp_growth=3", "unusual for ten years running"),
        ("fiscal_framework=1&primary_balance=2", "slider has no effect"),
        ("hold_selic=2020:2", "already history"),
    ],
)
def test_a_scenario_that_is_hard_to_defend_gets_one_caution(parts, link, said):
    (note,) = parts("fiscal", link)["notes"]["text"].splitlines()
    assert said in note


def test_a_selic_held_near_its_rule_gets_none(parts):
    assert parts("fiscal", "hold_selic=2027:13")["notes"]["text"] == ""
