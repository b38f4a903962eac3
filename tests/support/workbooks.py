"""Tables in the layouts of ETABS, made up for the tests."""

import io

import xlsxwriter

from apps.etabs.reader import read_text
from apps.etabs.units import Units


def cells(text):
    """Rows from lines whose cells are separated by bars."""
    return [[cell.strip() for cell in line.split("|")] for line in text.strip("\n").split("\n")]


def pasted(text, separator="\t"):
    return "\n".join(separator.join(row) for row in cells(text))


def table_of(text, units=None):
    (table,) = read_text(pasted(text), units and Units.read(units)).tables
    return table


def workbook(**sheets):
    """The bytes of an .xlsx file. Text that is a number is stored as one."""
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True, "strings_to_numbers": True}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for index, row in enumerate(cells(rows) if isinstance(rows, str) else rows):
                sheet.write_row(index, 0, row)
    return buffer.getvalue()
