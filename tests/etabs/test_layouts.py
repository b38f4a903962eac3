"""Each version's layout of each table. The expected numbers are converted by hand."""

import pytest

from apps.engine.errors import Refusal
from apps.etabs.reader import read_bytes, read_text
from apps.etabs.units import Units
from tests.support.workbooks import pasted, table_of, workbook

G, KIP = 9.80665, 4448.2216152605

LAYOUTS = {
    "18 braces": (
        """TABLE:  Element Forces - Braces
        Story|Brace|UniqueName|Output Case|Case Type|Step Type|Station|P|V2|V3|T|M2|M3|Element|Elem Station|Location
        ||||||ft|kip|kip|kip|kip-ft|lb-in|kip-ft||ft|
        Story1|D1|38|ENV Max|Combination|Min|2|-10|1|0|0|1000|1|38-1|0|""",
        "brace_forces",
        {"label": "D1", "unique_name": "38", "case": "ENV Max", "step": "min", "station": 609.6, "P": 10 * KIP}
        | {"M2": KIP * 25.4, "M3": KIP * 304.8, "step_number": None},
    ),
    "2016 columns": (
        """TABLE:  Column Forces
        Story|Column|Unique Name|Load Case/Combo|Station|P|V2|V3|T|M2|M3|Element|Element Station
        ||||cm|kgf|kgf|kgf|kgf-cm|kgf-cm|N-mm||cm
        ROOF|C1|7|COMB 1 Max|150|200|1|2|3|4|5|7|150""",
        "column_forces",
        {"case": "COMB 1", "case_type": None, "step": "max", "station": 1500, "P": -200 * G, "T": 30 * G, "M3": 5},
    ),
    "9.7 beams": (
        "Story|Beam|Load|Loc|P|V2|V3|T|M2|M3\nSTORY1|B3|ENV MIN|0.25|0|-2|0|0|0|-3",
        "beam_forces",
        {"label": "B3", "unique_name": None, "case": "ENV", "step": "min", "station": 250, "M3": -3e6 * G},
    ),
    "SAP2000 frames": (
        """TABLE:  Element Forces - Frames
        Frame|Station|OutputCase|CaseType|StepType|StepNum|P|V2|V3|T|M2|M3|FrameElem|ElemStation
        Text|m|Text|Text|Text|Unitless|KN|Tonf|KN|KN-m|Kgf-cm|Kip-ft|Text|m
        12|1.5|MODAL|LinModal|Mode|3|-4|1|0|0|1|0|12-1|1.5""",
        "frame_forces",
        {"story": None, "label": "12", "step": "mode", "step_number": 3, "P": 4000, "V2": 1000 * G, "M2": 10 * G},
    ),
    "2016 reactions": (
        """Story|Joint Label|Unique Name|Load Case/Combo|FX|FY|FZ|MX|MY|MZ
        ||||kN|kN|kN|kN-m|kN-m|kN-m
        Base|4|19|Dead|1|2|3|4|5|6""",
        "joint_reactions",
        {"label": "4", "FX": 1000, "FZ": 3000, "MY": 5e6},
    ),
    "9.7 reactions": (
        """Story|Point|Load|FX|FY|FZ|MX|MY|MZ
        BASE|4|DEAD|1|2|3|4|5|6
        Summation|0, 0, Base|DEAD|1|2|3|4|5|6""",
        "joint_reactions",
        {"label": "4", "case": "DEAD", "FZ": 3000 * G},
    ),
    "SAP2000 reactions": (
        """TABLE:  Joint Reactions
        Joint|OutputCase|CaseType|F1|F2|F3|M1|M2|M3
        Text|Text|Text|KN|KN|KN|KN-m|KN-m|KN-m
        5|DEAD|LinStatic|1|2|3|4|5|6""",
        "joint_reactions",
        {"story": None, "label": "5", "FY": 2000, "MX": 4e6, "MY": 5e6, "MZ": 6e6},
    ),
    "2016 design reactions": (
        "TABLE:  Design Reactions\nStory|Joint Label|Load Case/Combo|FX|FY|FZ|MX|MY|MZ\nBase|4|U1|1|2|3|4|5|6",
        "joint_design_reactions",
        {"case": "U1", "FX": 1000 * G},
    ),
    "9.7 storey shears": (
        "Story|Load|Loc|P|VX|VY|T|MX|MY\nSTORY2|EX|Bottom|7|-2|0|1|0|-6",
        "story_forces",
        {"location": "bottom", "P": 7000 * G, "VX": -2000 * G, "MY": -6e6 * G},
    ),
    "22 drifts": (
        """TABLE:  Story Drifts
        Story|Output Case|Case Type|Direction|Drift/|Drift|Label|X|Y|Z
        |||||||m|m|m
        Story2|EX|LinStatic|X|1/500|0.002|9|0|0|6""",
        "story_drifts",
        {"direction": "X", "drift": 0.002, "label": "9"},
    ),
    "9.7 drifts": (
        "Story|Item|Load|Point|X|Y|Z|DriftX|DriftY\nRF|Max Drift Y|SPY MAX|21|0|0|9||0.003",
        "story_drifts",
        {"case": "SPY", "step": "max", "direction": "Y", "drift": 0.003, "label": "21"},
    ),
    "2016 storey max and mean": (
        """TABLE:  Story Max/Avg Drifts
        Story|Load Case/Combo|Direction|Max Drift|Avg Drift|Ratio
        |||cm|cm|
        RF|EX|X|1.2|1|1.2""",
        "story_max_avg_drifts",
        {"max_drift": 12, "avg_drift": 10, "ratio": 1.2},
    ),
    "18 diaphragm max and mean": (
        """TABLE:  Diaphragm Max Over Avg Drifts
        Story|Output Case|Case Type|Item|Max Drift|Avg Drift|Ratio|Label|Max Loc X|Max Loc Y|Max Loc Z
        ||||||||m|m|m
        RF|EY|LinStatic|Diaph D 1 Y|0.003|0.002|1.5|3|0|0|9""",
        "diaphragm_max_avg_drifts",
        {"diaphragm": "D 1", "direction": "Y", "max_drift": 0.003},
    ),
    "18 masses": (
        "TABLE:  Mass Summary by Story\nStory|UX|UY|UZ\n|tonf-s²/m|ton|kg\nRF|2|3|0",
        "story_masses",
        {"weight_x": 2000 * G * G, "weight_y": 3000 * G},
    ),
    "9.7 centres": (
        "Story|Diaphragm|MassX|MassY|XCM|YCM|CumMassX|CumMassY|XCCM|YCCM|XCR|YCR\nRF|D1|2|2|5|6|9|9|1|1||",
        "centers_of_mass",
        {"diaphragm": "D1", "weight_x": 2000 * G * G, "y_cm": 6000, "x_cr": None},
    ),
    "18 storeys": (
        "TABLE:  Story Definitions\nTower|Name|Height|Master Story|Similar To\n||m||\nT1|Story2|3.2|Yes|None",
        "stories",
        {"story": "Story2", "height": 3200, "elevation": None},
    ),
    "9.7 storeys": ("Story|Height|Elevation|SimilarTo\nRF|3|9|None", "stories", {"height": 3000, "elevation": 9000}),
    "18 assignments": (
        """TABLE:  Frame Assignments - Section Properties
        Story|Label|UniqueName|Shape|Auto Select List|Section Property
        |||||
        RF|C1|4|Steel Tube|N.A.|BOX300X20""",
        "frame_assignments",
        {"label": "C1", "unique_name": "4", "section": "BOX300X20"},
    ),
    "2016 assignments": (
        "Story|Label|Unique Name|Design Section|Analysis Section\nRF|C1|4|IPE200|IPE180",
        "frame_assignments",
        {"section": "IPE180"},
    ),
    "SAP2000 assignments": (
        "TABLE:  Frame Section Assignments\nFrame|AutoSelect|AnalSect|DesignSect\nText|Text|Text|Text\n7|N.A.|PG1|PG2",
        "frame_assignments",
        {"story": None, "label": "7", "section": "PG1"},
    ),
    "18 section summary": (
        """TABLE:  Frame Section Property Definitions - Summary
        Name|Material|Shape|Area|J|I33
        |||cm²|cm⁴|cm⁴
        PG1|S240|Steel I/Wide Flange|92|1|1""",
        "frame_sections",
        {"shape": "Steel I/Wide Flange", "area": 9200, "h": None},
    ),
    "18 one shape": (
        """TABLE:  Frame Section Property Definitions - Steel I/Wide Flange
        Name|Material|Total Depth|Top Flange Width|Top Flange Thickness|Web Thickness|Bottom Flange Width
        ||mm|mm|mm|mm|mm
        PG1|S240|430|200|15|8|250""",
        "frame_sections",
        {"shape": "Steel I/Wide Flange", "h": 430, "b": 200, "t_f": 15, "t_w": 8, "area": None},
    ),
    "SAP2000 sections": (
        """TABLE:  Frame Section Properties 01 - General
        SectionName|Material|Shape|t3|t2|tf|tw|Area
        Text|Text|Text|mm|mm|mm|mm|mm2
        P1|S240|Pipe|219|||8|5303""",
        "frame_sections",
        {"name": "P1", "h": 219, "b": None, "t_w": 8, "area": 5303},
    ),
}


@pytest.mark.parametrize("as_workbook", [False, True], ids=["pasted", "workbook"])
@pytest.mark.parametrize("name", LAYOUTS)
def test_layout(name, as_workbook):
    text, kind, expected = LAYOUTS[name]
    (table,) = read_bytes(workbook(Any=text) if as_workbook else pasted(text).encode(), Units("tonf", "m")).tables
    (row,) = table.records()
    assert table.kind == kind
    assert {key: row[key] for key in expected} == pytest.approx(expected)


@pytest.mark.parametrize("name", [name for name in LAYOUTS if "design" not in name and "shape" not in name])
def test_headers_are_enough_without_the_title(name):
    text = LAYOUTS[name][0]
    untitled = text.partition("\n")[2] if text.startswith("TABLE") else text
    assert table_of(untitled, "tonf,m").records() == table_of(text, "tonf,m").records()


def test_all_tables_one_under_another_keep_their_order():
    reading = read_text("\n\n".join(pasted(text) for text, _kind, _row in LAYOUTS.values()), Units("tonf", "m"))
    assert [(table.kind, len(table)) for table in reading.tables] == [(kind, 1) for _t, kind, _r in LAYOUTS.values()]


@pytest.mark.parametrize(
    "text",
    [
        "Name|Type|Is Auto|Load Name|SF\nU1|Linear Add|No|Dead|1.2\nU1|||Live|1.6\nE|Envelope|No|U1|1",
        "Name|Load Case/Combo|Scale Factor|Type\nU1|Dead|1.2|Linear Add\nU1|Live|1.6|\nE|U1|1|Envelope",
        "ComboName|ComboType|CaseType|CaseName|ScaleFactor\nText|Text|Text|Text|Unitless\n"
        "U1|Linear Add|Linear Static|Dead|1.2\nU1||Linear Static|Live|1.6\nE|Envelope|Response Combo|U1|1",
    ],
)
def test_combinations_gather_their_terms(text):
    assert table_of(text).records() == [
        {"name": "U1", "type": "add", "terms": [{"name": "Dead", "factor": 1.2}, {"name": "Live", "factor": 1.6}]},
        {"name": "E", "type": "envelope", "terms": [{"name": "U1", "factor": 1}]},
    ]


@pytest.mark.parametrize(
    "text",
    [
        "TABLE:  Pier Forces\nStory|Pier|Output Case|Location|P|V2|V3|T|M2|M3\nRF|P1|D|Top|1|1|1|1|1|1",
        "Story|Pier|Load|Loc|P|V2|V3|T|M2|M3\nRF|P1|D|Top|1|1|1|1|1|1",
        "Story|Diaphragm|Load Case/Combo|UX|UY|RZ\nRF|D1|EX|1|1|0",
        "TABLE:  Integrated Wall Reactions\nStory|Label|Output Case|FX|FY|FZ\nBase|W1|D|1|1|1",
        "TABLE:  Frame Section Property Definitions - Concrete Beam Reinforcing\nName|Material|Depth\nB1|A3|1",
    ],
)
def test_unrelated_tables_are_passed_over(text):
    with pytest.raises(Refusal) as refusal:
        table_of(text, "kN,m")
    assert refusal.value.problems[0].field == "file"


def test_tables_side_by_side_among_the_users_cells():
    reading = read_bytes(
        workbook(
            Mine="""
            |TABLE:  Mass Summary by Story|||||TABLE:  Story Data||
            UX|Story|UX|UY|UX||Name|Height|Elevation
            ||kg|kg||||m|m
            9|RF|10|20|9||RF|3|3
            9|Base|0|0|9||Base|0|0
            ||10|20|||||"""
        )
    )
    masses, stories = (table.records() for table in reading.tables)
    assert [row["weight_x"] for row in masses] == pytest.approx([10 * G, 0])
    assert [row["height"] for row in stories] == [3000, 0]


def test_a_combination_or_a_section_may_be_called_total():
    combinations = table_of("Name|Type|Load Name|SF\nTOTAL|Linear Add|D|1\nTOTAL||L|0.5\nSum|||1.5").records()
    assert combinations == [
        {"name": "TOTAL", "type": "add", "terms": [{"name": "D", "factor": 1}, {"name": "L", "factor": 0.5}]}
    ]
    sections = table_of("Name|Material|Shape|Area\n|||mm2\nSUM|S240|General|90\nTotal|||90").records()
    assert [row["name"] for row in sections] == ["SUM"]


def test_a_column_without_numbers_needs_no_unit():
    (row,) = table_of("Story|Diaphragm|Mass X|Mass Y|XCM|YCM|XCR|YCR\n||kg|kg|m|m||\nRF|D1|1|1|2|3||N.A.").records()
    assert (row["y_cm"], row["x_cr"], row["y_cr"]) == (3000, None, None)


def test_a_suffix_is_a_step_even_beside_a_column_of_steps():
    table = table_of("Story|Load Case/Combo|Step Type|Direction|Drift\nRF|E Max|Max|X|0.1\nRF|E Min||X|0.1")
    assert [(row["case"], row["step"]) for row in table.records()] == [("E", "max"), ("E", "min")]


@pytest.mark.parametrize(
    ("name", "title"),
    [
        ("22 drifts", "Story Drifts (second run)"),
        ("22 drifts", "دریفت طبقات ۲"),
        ("SAP2000 reactions", "Joint Reactions, Part 1 of 2"),
        ("2016 columns", "my forces"),
    ],
)
def test_the_headers_decide_under_a_title_of_the_users(name, title):
    text = LAYOUTS[name][0]
    assert table_of("\n".join([f"TABLE:  {title}", *text.split("\n")[1:]])).records() == table_of(text).records()


def test_the_base_has_no_height_even_where_it_is_blank():
    table = table_of("Story|Height|Elevation\nRF||6\n1F|3|3\nGROUND||0", "kN,m")
    assert [row["height"] for row in table.records()] == [None, 3000, 0]


def test_an_old_drift_row_keeps_its_direction_when_both_or_neither_are_filled():
    table = table_of("Story|Item|Load|DriftX|DriftY\nRF|Max Drift X|E||\nRF|Max Drift Y|E|0|0.002")
    assert [(row["direction"], row["drift"]) for row in table.records()] == [("X", None), ("Y", 0.002)]
