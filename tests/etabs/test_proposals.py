import pytest

from apps.engine.errors import Refusal
from apps.etabs.combinations import Definitions, list_combinations, proposed_uses
from apps.etabs.sections import guess_section
from apps.etabs.storeys import drift_storeys, seismic_storeys
from tests.support.workbooks import table_of

DEFINED = {
    "gravity": ("1.2 Dead, 1.6 Live", "ordinary"),
    "quake": ("1.2 Dead, 1 Live, -1.2 EXP, 0.36 EY", "ordinary"),
    "old quake": ("1.2 Dead, 1.68 EX", "ordinary"),
    "big quake": ("0.9 Dead, -2 EYN", "amplified"),
    "scaled": ("2.4 SPX", "none"),
    "dynamic": ("1.2 Dead, 1 scaled", "ordinary"),
    "big dynamic": ("1.2 Dead, 3 scaled", "amplified"),
    "both ways": ("1 EX, 0.3 EY", "none"),
    "nested": ("1.2 Dead, 2.5 both ways", "amplified"),
    "service": ("1 Dead, 1 Live", "none"),
    "sway": ("1 Dead, 1 EXDRIFT", "none"),
    "loop": ("1.4 Dead, 1 loop", "ordinary"),
    "env here": ("1 gravity, 1 quake", "none"),
    "env partly": ("1 gravity, 1 absent", "ordinary"),
}


def results(*cases):
    rows = (f"Base|1|{case}|1|1|1" for case in cases)
    return table_of("\n".join(["Story|Label|Output Case|Case Type|Step Type|FX|FY|FZ", *rows]), "kN,m")


def test_uses_follow_from_the_factors():
    lines = [
        f"{name}|{'Envelope' if name.startswith('env') else 'Linear Add'}|{term.partition(' ')[2]}|{term.split()[0]}"
        for name, (terms, _use) in DEFINED.items()
        for term in terms.split(", ")
    ]
    definitions = Definitions([table_of("\n".join(["Name|Type|Load Name|SF", *lines]))])
    listed = list_combinations(results(*(f"{name}||" for name in [*DEFINED, "Dead"])), definitions)
    assert proposed_uses(listed) == {name: use for name, (_terms, use) in DEFINED.items()} | {"Dead": "none"}
    assert listed[1].formula == "1.2 Dead + 1 Live − 1.2 EXP + 0.36 EY"
    assert proposed_uses(listed, {"service": "ordinary"})["service"] == "ordinary"


@pytest.mark.parametrize(
    ("case", "use"),
    [
        ("Modal|LinModEigen|Mode", "none"),
        ("Modal 3||", "none"),
        ("Mine|LinStatic|", "none"),
        ("EXALL 2||", "none"),
        ("EX|Combination|", "ordinary"),
        ("UDStlS18||", "ordinary"),
        ("ENV-STEEL|Combination|Max", "ordinary"),
        ("SOIL-4|Combination|", "none"),
        ("COMB7-Omega|Combination|", "amplified"),
    ],
)
def test_without_factors_types_and_names_are_the_hints(case, use):
    (listed,) = list_combinations(results(case))
    assert (listed.use, listed.from_factors) == (use, False)


BOX = {"shape": "box", "h": "300 mm", "b": "300 mm", "t": "20 mm"}
I_SHAPE = {"shape": "Steel I/Wide Flange", "h": 180, "b": 91, "t_f": 8, "t_w": 5.3}


@pytest.mark.parametrize(
    ("name", "stated", "expected"),
    [
        ("IPE18", None, "IPE180"),
        ("HE200B", None, "IPB200"),
        ("L100X10", None, "L100x100x10"),
        ("Col", {"shape": "W14X82"}, "W14x82"),
        ("2UNP120", None, {"shape": "double_channel", "profile": "UNP120"}),
        (
            "2IPE180+2PL200X10",
            None,
            {"shape": "double_i", "profile": "IPE180", "cover_b": "200 mm", "cover_t": "10 mm"},
        ),
        ("BOX300X20", None, BOX),
        ("Box30x30x2", None, BOX),
        ("BOX400X10", {"shape": "Steel Tube", "h": 300, "b": 300, "t_f": 20, "t_w": 20}, BOX),
        ("IPE180", I_SHAPE, "IPE180"),
        ("IPE200", I_SHAPE, {"shape": "plate_girder", "h_w": "164 mm", "t_w": "5.3 mm", "b_f": "91 mm", "t_f": "8 mm"}),
        ("C10X25", {"shape": "Concrete Rectangular", "h": 600, "b": 600}, None),
        ("C10X25", None, None),
        ("BOX100X60", None, None),
        ("PG1", None, None),
    ],
)
def test_a_section_is_guessed_from_its_sizes_else_its_name(name, stated, expected):
    assert guess_section(name, stated).section == expected


STORIES = "Name|Height|Master Story\nRF|3|Yes\n1F|4|No"


def test_storey_weights_run_from_the_lowest_up():
    masses = table_of("Story|UX|UY\n|kg|kg\nRF|1000|1000\n1F|2000|2000\nBase|50|50")
    assert seismic_storeys(table_of(STORIES, "kN,m"), masses).storeys == [
        {"height": "4 m", "dead": "19.6133 kN"},
        {"height": "3 m", "dead": "9.80665 kN"},
    ]
    with pytest.raises(Refusal):
        seismic_storeys(table_of(STORIES.replace("RF", "Roof"), "kN,m"), masses)


def test_drifts_take_the_largest_and_the_worst_torsion():
    drifts = table_of(
        """Story|Load|Item|Max Drift|Avg Drift
        RF|EXP|Diaph D1 X|0.004|0.004
        RF|EXN|Diaph D1 X|0.002|0.001
        RF|EXN|Diaph D1 Y|0.009|0.001
        1F|EXP|Diaph D1 X|0.001|0.001"""
    )
    rows = [f"{name}|{case}|Bottom|{P}|{V}|0" for name in ("RF", "1F") for case, P, V in (("G", 90, 0), ("EXP", 0, -8))]
    forces = table_of(
        "\n".join(["Story|Load|Loc|P|VX|VY", *rows, *(row.replace("EXP", "EXN") for row in rows)]), "kN,m"
    )
    found = drift_storeys(table_of(STORIES, "kN,m"), drifts, ["EXP", "EXN"], "x", forces=forces, gravity_case="G")
    assert found.storeys[1] == {
        "height": "3 m", "drift": "12 mm", "drift_max": "12 mm", "drift_avg": "6 mm", "P": "90 kN", "V": "8 kN"
    }  # fmt: skip
