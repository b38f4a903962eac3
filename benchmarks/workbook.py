"""A workbook of 200,000 column forces, against python-calamine alone: `python -m benchmarks.workbook`."""

import io
import sys

import numpy as np
import xlsxwriter
from python_calamine import CalamineWorkbook

from benchmarks.measuring import cpu_seconds, report, set_up

ROWS = 200_000
HEAD = (
    "TABLE:  Element Forces - Columns",
    "Story|Column|Unique Name|Output Case|Case Type|Step Type|Step Number|Station|P|V2|V3|T|M2|M3|Element|Elem Station",
    "|||||||m|kN|kN|kN|kN-m|kN-m|kN-m||m",
)


def workbook() -> bytes:
    """10 storeys of 40 columns, at 5 stations, under 100 rows of combinations."""
    buffer = io.BytesIO()
    forces = np.random.default_rng(1).uniform(-500, 500, (ROWS, 6)).round(4).tolist()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for index, line in enumerate(HEAD):
            sheet.write_row(index, 0, line.split("|"))
        for index, own in enumerate(forces):
            member, case, station = index // 500, index // 5 % 100, 0.7 * (index % 5)
            step = ("Max", "Min")[case % 2] if case >= 60 else ""
            names = [f"Story{member // 40}", f"C{member % 40}", str(member), f"U{case - case % 2 if step else case}"]
            sheet.write_row(index + 3, 0, [*names, "Combination", step, "", station, *own, str(member), station])
    return buffer.getvalue()


def main() -> bool:
    from apps.etabs.reader import read_bytes

    data, stored = workbook(), []

    def read_and_pack() -> None:
        (table,) = read_bytes(data).tables
        assert len(table) == ROWS
        stored.append(len(table.to_bytes()))

    def calamine_alone() -> None:
        assert len(CalamineWorkbook.from_filelike(io.BytesIO(data)).get_sheet_by_index(0).to_python()) == ROWS + 3

    ours, alone = cpu_seconds(read_and_pack, calamine_alone, repeats=7)
    line = (
        f"200,000 rows ({len(data) / 1e6:.0f} MB) read and packed into one value of {stored[0] / 1e6:.0f} MB: "
        f"{ours:.2f} s; python-calamine alone {alone:.2f} s: {ours / alone:.2f} times (at most 2)"
    )
    return report(line, ours <= 2 * alone)


if __name__ == "__main__":
    set_up()
    sys.exit(not main())
