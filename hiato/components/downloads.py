"""Files for the browser to save: a chart's numbers, and how any file is named and sent."""

import io
import re

import pandas as pd
from flask import Response, send_file

from hiato.components.charts import Chart
from hiato.components.language import language, tr
from hiato.components.page import File
from hiato.messages import inert


def chart_csv(chart: Chart) -> File:
    """As a spreadsheet in the same language expects it: in Portuguese, semicolons and decimal
    commas. The byte-order mark tells Excel that it is UTF-8."""
    table = chart.table()
    table = pd.DataFrame(
        [[table.index.name, *table.columns], *table.itertuples(name=None)], dtype=object
    )
    separator, mark = ";," if language() == "pt" else ",."

    def written(cell: object) -> object:
        if isinstance(cell, float):
            return "" if cell != cell else f"{cell:z.6f}".replace(".", mark)
        return inert(cell) if isinstance(cell, str) else cell

    text = table.map(written).to_csv(sep=separator, header=False, index=False)
    return File(f"{tr(chart.title)}.csv", text.encode("utf-8-sig"))


def sent(file: File) -> Response:
    """Under a name that every system accepts as one file's."""
    name = re.sub(r'[\\/:*?"<>|\x00-\x1f]', "_", file.name).lstrip(". ")
    name = name if "." in name else f"hiato.{name}"
    return send_file(io.BytesIO(file.content), as_attachment=True, download_name=name)
