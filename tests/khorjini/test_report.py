import math
import re

import pytest
from lxml import html

from apps.engine.figures import Dimension, Label
from apps.engine.inputs.paths import field_at
from apps.engine.registry import get_type
from apps.engine.results import Check, Step, Table
from apps.engine.units import SIZE
from apps.reports.pdf import Book, book_html
from tests.khorjini.variants import COMPLETE, SOFT, STIFF, SWAY, TYPE_1, TYPE_2, changed, figures, run
from tests.support.cases import base_units, leaves

DRAWN = [SOFT, STIFF, "simple-soft-stiffened-overloaded", TYPE_1, "type1-analysed-panel", COMPLETE]


def shapes(result):
    return [shape for figure in result.figures for shape in figure.shapes]


def names(result):
    return " ".join(str(shape.text) for shape in shapes(result) if isinstance(shape, Label))


def rows(result, title):
    tables = [entry for entry in result.entries if isinstance(entry, Table) and title in str(entry.title)]
    assert tables
    return {str(row[0]): [str(cell) for cell in row[1:]] for table in tables for row in table.rows}


def test_every_equation_of_the_publication_prints_with_its_number():
    results = [run(case) for case in (SOFT, STIFF, TYPE_1, TYPE_2, COMPLETE, SWAY)]
    cited = " ".join(str(e.reference) for r in results for e in r.entries if isinstance(e, Step | Check))
    assert set(re.findall(r"\((\d\d?(?:-1)?)\)", cited)) == {*map(str, range(1, 43)), "20-1"}


def test_a_figure_that_differs_is_traced_to_its_own_departures():
    result = run("type2-no-doubler")
    causes = {figure: cells[-1] for figure, cells in rows(result, "that differ").items()}
    assert causes["Beam's panel zone"] == "Equations (7), (13) and (34)"
    assert causes["Larger force on an R plate, F"] == "Equations (7), (13) and (34), Equation (14)"
    assert list(rows(result, "Where this calculation departs from the print")) == [
        "Equations (7), (13) and (34)",
        "Equation (14)",
    ]


@pytest.mark.parametrize("case", [*DRAWN, SWAY])
def test_no_difference_lacks_a_cause(case):
    result = run(case, M_p_factor=1.2) if case == TYPE_1 else run(case)
    assert all(cells[-1] for cells in rows(result, "that differ").values())


def test_the_report_sets_the_printed_ratio_beside_ours_and_warns_of_the_disagreement():
    result = run(TYPE_2)
    banner = html.fromstring(book_html(Book("", [result]))).find_class("banner")[-1].text_content()
    assert re.search(r"as printed: 1\.3[12]", banner)
    assert "unfactored" in banner
    pattern = r"eq\. \(16\): it passes here with 0\.844, but fails as printed with 1\.26\d\. Cause: Equation \(14\)"
    assert any(re.search(pattern, str(warning)) for warning in result.warnings)


def test_a_check_that_only_the_print_passes_is_warned_of():
    warnings = run(SOFT, column_plate__t="8 mm").warnings
    assert any("fails here with 1.250, but passes as printed with 0.833" in str(warning) for warning in warnings)


def test_added_checks_are_labelled_and_left_out_of_the_printed_run():
    found = figures(STIFF)
    added = {check.id for check in run(STIFF).checks if "not the Publication's" in str(check.label)}
    assert added == {"gusset_shear", "seat_shear", "rotation", "Tx_bending", "weld_size"}
    assert {check.id for check in run(STIFF).checks if f"{check.id}_printed" not in found} == added


@pytest.mark.parametrize("case", [SOFT, COMPLETE, SWAY])
def test_the_form_says_of_every_load_whether_it_is_unfactored_or_amplified(case):
    name, inputs = changed(case)
    kind = get_type(name)
    labels = [str(field_at(kind.inputs, path).label) for path, value in leaves(inputs) if "tonf" in str(value)]
    assert labels
    assert all(re.search("unfactored|amplified", label) for label in labels)
    assert "unfactored" in str(kind.summary)


@pytest.mark.parametrize("case", DRAWN)
def test_every_size_is_drawn_with_its_input_and_to_scale(case):
    name, inputs = changed(case)
    drawn = shapes(run(case))
    sizes = {
        path: base_units(value)
        for path, value in leaves(inputs)
        if getattr(field_at(get_type(name).inputs, path), "kind", None) is SIZE
    }
    assert set(sizes) <= {getattr(shape, "field", "") for shape in drawn}
    for shape in drawn:
        if isinstance(shape, Dimension) and shape.field in sizes:
            assert math.dist(shape.start, shape.end) == pytest.approx(sizes[shape.field])


def test_the_optional_parts_of_type_2_appear_only_when_chosen():
    parts = ["Doubler D", "Plate Gx", "Plate Tx", "Plate Bx", "Rib S", "Rib L", "Angle A", "Plate Ty", "Plate By"]
    parts += ["Filler F", "Plate Gy"]
    complete, bare, simple_beam = (
        names(r) for r in (run(COMPLETE), run(TYPE_2, doubler_t=None), run("type2-no-doubler"))
    )
    assert [part for part in parts if part in complete] == parts
    assert [part for part in parts if part in bare] == []
    assert [part for part in parts if part in simple_beam] == ["Angle A"]


def test_only_the_failing_part_is_marked():
    failing = {shape.field for shape in shapes(run("type1-short-plate")) if getattr(shape, "failing", False)}
    assert failing == {"top.a"}
