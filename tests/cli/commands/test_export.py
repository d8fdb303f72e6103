import json
import re

import openpyxl
import pptx
import pytest

from hiato.models import project
from hiato.models.scenario import PRESETS
from tests.dates import ROWS, YEARS


@pytest.mark.slow
def test_it_writes_each_format(hiato, model, tmp_path):
    for ending in ("xlsx", "PPTX", "html"):
        code, out, _ = hiato(
            "export", "pessimistic", "baseline", "--output", tmp_path / f"a.{ending}"
        )
        assert (code, out) == (0, "")
    debt = project(model, PRESETS["pessimistic"]).loc[ROWS[-1], "gross_debt"]
    headline = f"debt is {debt:.1f}% of GDP in {YEARS[-1]} under Pessimistic"
    assert headline in (tmp_path / "a.html").read_text("utf-8")
    assert headline in pptx.Presentation(tmp_path / "a.PPTX").slides[0].placeholders[1].text
    rows = openpyxl.load_workbook(tmp_path / "a.xlsx", read_only=True)["Annual"].values
    debts = {row[1]: row[-1] for row in rows if row[3] == "gross_debt"}
    assert list(debts) == ["Baseline", "Pessimistic"]
    assert debts["Pessimistic"] == pytest.approx(debt)


@pytest.mark.slow
def test_presets_are_translated_and_files_keep_their_names_apart(hiato, tmp_path):
    files = [tmp_path / f"{n}.json" for n in range(3)]
    for n, (file, name) in enumerate(zip(files, ["Debt", "Debt", "Base"], strict=True)):
        file.write_text(json.dumps({"format": 1, "name": name, "assumptions": {"tfp_growth": n}}))
    page = tmp_path / "a.html"
    options = ["--lang", "pt", "--gap", "1,5", "--no-nowcast", "--output", page]
    options += ["--slides", "assumptions, sources", "--address", "https://example.org/hiato"]
    options += ["--slider", "fed_funds"]
    assert hiato("export", "optimistic", *files, *options)[0] == 0
    text = page.read_text("utf-8")
    assert "Base · Otimista · Debt · Debt (2) · Base (2)" in text
    assert re.search("hiato de 1,5% do potencial .* não usam o nowcast", text)
    assert text.count("<section>") == 2
    assert '<input type="range" name="fed_funds"' in text
    assert 'href="https://example.org/hiato/?v=1' in text


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["baseline", "--output", "a.pdf"], "must end in .xlsx, .pptx or .html, not 'a.pdf'"),
        (["rosy", "--output", "a.html"], "'rosy' is neither a file nor"),
        (["baseline", "--output", "absent/a.html"], "Cannot write absent/a.html: No such file"),
        (["baseline", "--output", "a.html", "--lang", "fr"], "'fr' is not one of"),
        (
            ["baseline", "--output", "a.html", "--slides", "dept"],
            "--slides must be one of scorecard,",
        ),
        (["baseline", "--output", "a.html", "--slider", "selic"], "--slider must be one of risk"),
        (["baseline", "--output", "a.pptx", "--slider", "fed_funds"], "is for the offline page"),
        (["baseline", "--output", "a.html", "--address", "intranet"], "address must be like"),
        (["late.json", "--output", "a.html"], "but the projection ends in"),
        ([*(f"{n}.json" for n in range(7)), "--output", "a.html"], "takes 6 scenarios"),
    ],
)
def test_bad_input_is_named_and_nothing_is_written(hiato, tmp_path, monkeypatch, arguments, cause):
    monkeypatch.chdir(tmp_path)
    for name, value in {**{n: n / 4 for n in range(7)}, "late": {"2090": 1}}.items():
        content = {"format": 1, "name": "A", "assumptions": {"tfp_growth": value}}
        (tmp_path / f"{name}.json").write_text(json.dumps(content))
    code, _, error = hiato("export", *arguments)
    assert code == 2
    assert cause in error
    assert not list(tmp_path.glob("a.*"))
