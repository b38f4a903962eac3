import pytest

from apps.editor.pasting import paste
from apps.editor.structure import grid_columns
from apps.engine.errors import Refusal
from apps.engine.inputs.forces import ForcesField

COLUMNS = grid_columns(ForcesField())
UNITS = {"P": "tonf", "V2": "tonf", "V3": "tonf", "M2": "tonf*m", "M3": "tonf*m"}
BEFORE = [{"name": "old", "P": "1 kN", "M3": "2 kN*m"}]


def pasted(text, row=0, column="name"):
    rows = paste(COLUMNS, UNITS, BEFORE, text, row, column)
    return [{name: cell for name, cell in row.items() if cell is not None} for row in rows]


def test_a_block_overwrites_from_the_cell_in_the_units_of_its_columns():
    assert pasted("۱۲/۵\t-3\r\n7 kN\t\r\n", column="P") == [
        {"name": "old", "P": "۱۲/۵ tonf", "V2": "-3 tonf", "M3": "2 kN*m"},
        {"P": "7 kN"},
    ]


def test_a_kind_finds_its_column_wherever_it_stands():
    assert pasted("U1\tAmplified\t5\t6", row=1)[1] == {"name": "U1", "kind": "amplified", "P": "5 tonf", "V2": "6 tonf"}


@pytest.mark.parametrize("head", ["Combo\tM3 (kN-m)\tp [kN]\n", "name\tM3\tP\n\tkN-m\tkN\n"])
def test_headings_place_the_columns_give_their_units_and_replace_the_rows(head):
    assert pasted(f"{head}\nU1\t8\t9\n") == [{"name": "U1", "M3": "8 kN-m", "P": "9 kN"}]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Story\tOutput Case\tP\nRoof\tU1\t-5", "ETABS"),
        ("name\tP\tT\nU1\t1\t2", "unknown"),
        ("P\tP\n1\t2", "repeated"),
        ("P\n1\t2", "no heading"),
        ("U1" + "\t1" * 8, "more columns"),
        ("U1\t1\n" * 1001, "at most"),
    ],
    ids=lambda value: value[:12],
)
def test_nothing_is_dropped_or_guessed(text, cause):
    with pytest.raises(Refusal) as refused:
        pasted(text)
    assert cause in str(refused.value.problems[0].message)
