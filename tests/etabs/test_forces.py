import math
from itertools import product

import pytest
from django.utils import translation

from apps.engine.errors import Refusal
from apps.engine.runner import calculate
from apps.etabs.forces import FORCES, ForceTable
from apps.etabs.groups import Demand, Group, demands, propose_groups, regroup
from apps.etabs.members import Member
from tests.support.workbooks import table_of

C1, SUPPORT = Member("RF", "C1"), Member("Base", "1")
USES = {"U": "ordinary", "A": "amplified", "SP": "ordinary", "Modal": "ordinary", "S": "none"}


@pytest.fixture(autouse=True)
def _english():
    with translation.override("en"):
        yield


def columns(*rows):
    head = "Story|Column|Output Case|Case Type|Step Type|Station|P|V2|V3|M2|M3"
    return ForceTable(table_of("\n".join([head, *rows]), "N,mm"), USES)


def reactions(*rows):
    return ForceTable(table_of("\n".join(["Story|Point|Load|FX|FY|FZ|MX|MY|MZ", *rows]), "N,mm"), USES)


def rows_of(forces):
    return sorted(zip(*(forces.columns.values[name].tolist() for name in FORCES), strict=True))


def said(forces):
    return " ".join(map(str, forces.warnings))


def test_a_max_and_min_pair_gives_every_corner():
    forces = columns("RF|C1|U|Combination|Max|0|5|2|3|4|9", "RF|C1|U|Combination|Min|0|-50|-1|-2|-3|-90").forces([C1])
    assert rows_of(forces) == sorted(product((-5, 50), (2, -1), (3, -2), (4, -3), (9, -90)))
    assert "not concurrent" in said(forces)


def test_symmetry_keeps_each_axial_extreme_with_the_largest_of_the_rest():
    table = columns("RF|C1|U|Combination|Max|0|5|2|3|4|9", "RF|C1|U|Combination|Min|0|-50|-1|-2|-3|-90")
    assert rows_of(table.forces([C1], symmetric=True)) == [(-5, 2, 3, 4, -90), (50, 2, 3, 4, -90)]


def test_a_repeated_station_pairs_in_order():
    steps = ("Max|9|0|2", "Max|9|0|20", "Min|9|0|1", "Min|9|0|10")
    forces = columns(*(f"RF|C1|U|Combination|{step}|0|0|{step.split('|')[-1]}" for step in steps)).forces([C1])
    assert [(row[1], row[4]) for row in rows_of(forces)] == sorted(
        [*product((1, 2), (1, 2)), *product((10, 20), (10, 20))]
    )


@pytest.mark.parametrize("case_type", ["LinRespSpec", ""])
def test_a_bare_spectrum_takes_both_signs(case_type):
    forces = columns(f"RF|C1|SP|{case_type}|Max|0|5|0|0|0|9").forces([C1])
    assert rows_of(forces) == sorted(product((-5, 5), [0], [0], [0], (-9, 9)))


def test_half_a_pair_is_checked_as_printed_with_a_warning():
    forces = columns("RF|C1|U|Combination|Max|0|5|0|0|0|9").forces([C1])
    assert rows_of(forces) == [(-5, 0, 0, 0, 9)]
    assert "has no Min row" in said(forces)


def test_only_the_chosen_members_and_combinations_count_and_never_a_mode():
    table = columns(
        "RF|C1|U|Combination||0|-1|0|0|0|0",
        "RF|C1|A|Combination||0|-2|0|0|0|0",
        "RF|C1|S|Combination||0|-3|0|0|0|0",
        "RF|C1|Modal|LinModEigen|Mode|0|-4|0|0|0|0",
        "2F|C1|U|Combination||0|-5|0|0|0|0",
    )
    forces = table.forces([C1, Member("RF", "C9")])
    assert [(row["P"], row["kind"]) for row in forces.as_rows()] == [("1 N", "ordinary"), ("2 N", "amplified")]
    assert "no forces for RF C9" in said(forces)
    assert "lacks some of the combinations for 2F C1" in said(table.forces(table.members))
    assert [count for _label, count in table.row_counts()] == [3, 1, 1]


@pytest.mark.parametrize(
    ("stations", "expected"),
    [("start", [1]), ("end", [3]), ("ends", [1, 3]), (1200.0, [1, 2]), (1500.0, [2]), (9000.0, [3])],
)
def test_stations(stations, expected):
    table = columns(*(f"RF|C1|U|Combination||{at}|{-P}|0|0|0|0" for P, at in ((1, 0), (2, 1500), (3, 2600))))
    assert [row[0] for row in rows_of(table.forces([C1], stations=stations))] == expected


@pytest.mark.parametrize(("degrees", "expected"), [(0, (3, -1, -2, 4, -5)), (90, (3, -2, 1, 5, 4))])
def test_reactions_turn_to_the_columns_axes(degrees, expected):
    assert rows_of(reactions("Base|1|U|1|2|3|4|5|6").forces([SUPPORT], angles=math.radians(degrees))) == [expected]


@pytest.mark.parametrize("symmetric", [False, True])
def test_each_corner_is_turned_not_the_two_rows(symmetric):
    """At 45°, M3 = (MX − MY)/√2 is zero in both printed rows, and 10√2 at two corners."""
    table = reactions("Base|1|U MAX|0|0|9|10|10|0", "Base|1|U MIN|0|0|9|-10|-10|0")
    forces = table.forces([SUPPORT], angles={SUPPORT: math.pi / 4}, symmetric=symmetric)
    assert forces.columns.values["M3"].max() == pytest.approx(10 * math.sqrt(2))


def test_an_unknown_angle_or_force_is_refused():
    for table, field in ((reactions("Base|1|U|1|2|3|4|5|6"), "angle"), (reactions("Base|1|U|1|2||4|5|6"), "forces")):
        with pytest.raises(Refusal) as refusal:
            table.forces([SUPPORT])
        assert refusal.value.problems[0].field == field


def test_a_calculation_names_the_member_and_combination_and_repeats_the_warning():
    table = columns(
        "RF|C1|U|Combination|Max|0|-1000|0|0|0|0",
        "RF|C1|U|Combination|Min|0|-2000|0|0|0|0",
        "2F|C1|A|Combination||1500|-90000|0|0|0|0",
    )
    result = calculate("steel.member", {"section": "IPB200", "L": "3 m", "forces": table.forces(table.members).columns})
    assert str(next(check for check in result.checks if check.id == "compression").row.name) == "2F C1: A, at 1.5 m"
    assert any("not concurrent" in str(warning) for warning in result.warnings)


def test_the_fingerprint_follows_only_the_members_own_forces():
    def fingerprint(own, other):
        return (
            reactions(f"Base|1|U|0|0|{own}|0|0|0", f"Base|2|U|0|0|{other}|0|0|0")
            .forces([SUPPORT], angles=0)
            .fingerprint
        )

    assert fingerprint(1, 1) == fingerprint(1, 2) != fingerprint(2, 2)


def test_groups_are_by_section_then_force():
    table = reactions(*(f"Base|{label}|U|0|0|{P}|0|0|0" for label, P in enumerate((50, 100, 90, 95, -40), 1)))
    sections = {member: "B" if member.label == "4" else "A" for member in table.members}
    groups = propose_groups(demands(table), sections, "BP")
    assert [(own.name, own.section, [member.label for member in own.members]) for own in groups] == [
        ("BP1", "A", ["2", "3", "5"]),
        ("BP2", "B", ["4"]),
        ("BP3", "A", ["1"]),
    ]


def test_a_new_import_keeps_the_groups():
    a, b, c = (Member("Base", label) for label in "abc")
    after = regroup([Group("BP1", (a, b), "A")], {a: Demand(1), c: Demand(1)}, {a: "B", c: "A"}, "BP")
    assert (after.kept, after.gone, after.changed_section) == ((Group("BP1", (a,), "A"),), (b,), (a,))
    assert after.proposed == (Group("BP2", (c,), "A"),)
