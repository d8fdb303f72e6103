"""The one reader of users' files and providers' replies: CSV, TSV, xls, xlsx and JSON.

Bytes become a grid of cells (text, workbook, replies); the grid's periods, values and names are
found (axes, layout, headers); and their text is interpreted (labels, periods, numbers, assembly).
"""

from hiato.data.reading.files import content_of, read, read_file
from hiato.data.reading.options import Ambiguous, Options
from hiato.data.reading.result import Reading
from hiato.data.reading.workbook import sheets

__all__ = ["Ambiguous", "Options", "Reading", "content_of", "read", "read_file", "sheets"]
