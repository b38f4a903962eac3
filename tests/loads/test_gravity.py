import pytest

from apps.loads.dead.library import ASSEMBLIES, editable_assemblies
from tests.support.loads import Outcome


def dead(edition=None, **item):
    return Outcome("dead", {"items": [item]}, edition)


def live(edition=None, **area):
    return Outcome("live", {"areas": [area]}, edition)


def walls(kPa, length=20):
    return {"w": f"{kPa} kPa", "length": f"{length} m", "height": "3 m", "floor_area": "100 m2"}


@pytest.mark.parametrize(("key", "entry"), list(zip(ASSEMBLIES, editable_assemblies(), strict=True)), ids=ASSEMBLIES)
def test_a_library_entry_weighs_what_its_assembly_does(key, entry):
    sizes = {name: value for name, value in entry[1].items() if name != "layers"}
    dead(**entry[1]).has(w=dead(assembly=key, **sizes)["w"])


def test_an_unconfirmed_unit_weight_is_flagged_until_it_is_entered():
    assert dead(layers=[{"material": "granite", "t": "2 cm"}]).warns("Granite")
    entered = dead(layers=[{"material": "granite", "t": "2 cm", "unit_weight": "27 kN/m3"}]).has(w=[0.54])
    assert not entered.warns("Granite")
    assert not dead(assembly="deck_floor").warns("Confirm")
    assert dead("1398", assembly="deck_floor").warns("Confirm")


def test_doubtful_build_ups_get_a_warning():
    assert dead(assembly="wall_plain", height="3 m", openings=0.2).warns("no glazing")
    assert dead(assembly="deck_floor", height="3 m").warns("Wall height")


@pytest.mark.parametrize(
    ("item", "field"),
    [
        ({}, "layers"),
        ({"assembly": "stair_flight", "riser": "18 cm"}, "tread"),
        ({"assembly": "parapet", "kind": "floor"}, "kind"),
        ({"assembly": "deck_roof", "slope": "90 deg"}, "slope"),
        ({"assembly": "parapet", "openings": 1}, "openings"),
        ({"layers": [{"material": "gypsum"}]}, "layers.0.t"),
        ({"layers": [{"material": "gypsum", "on": "fill"}]}, "layers.0.t"),
        ({"layers": [{"t": "2 cm"}]}, "layers.0.material"),
        ({"layers": [{"material": "ceiling"}]}, "layers.0.load"),
        ({"layers": [{"material": "gypsum", "t": "2 cm", "load": "1 kPa"}]}, "layers.0.load"),
    ],
)
def test_an_impossible_build_up_is_refused(item, field):
    assert dead(**item).refused == [f"items.0.{field}"]


@pytest.mark.parametrize(("edition", "words"), [("1392", "Live load"), ("1398", "may be spread")])
def test_a_wall_of_154_kgf_is_live_load_in_1392_and_dead_in_1398(edition, words):
    entries = dead(edition, assembly="partition_8").result.entries
    assert any(words in str(getattr(entry, "outcome", "")) for entry in entries)


@pytest.mark.parametrize(
    ("area", "L", "pattern"),
    [
        ({"occupancy": "office", "A_T": "36.9 m2"}, 2.5, "L_half"),
        ({"occupancy": "office", "A_T": "100 m2"}, 2.5 * 0.707, "L"),
        ({"occupancy": "retail_ground"}, 5, "L"),
        ({"occupancy": "retail_ground", "A_T": "400 m2"}, 2.5, "L"),
        ({"occupancy": "wholesale", "A_T": "400 m2"}, 6, "L"),
        ({"occupancy": "parking", "A_T": "400 m2", "floors": 2}, 2.4, "L"),
        ({"occupancy": "assembly_fixed_seats", "A_T": "400 m2"}, 3, "L"),
        ({"occupancy": "office", "balcony": True, "A_T": "400 m2"}, 3.75, "L_half"),
        ({"occupancy": "wholesale", "balcony": True}, 6, "L"),
        ({"occupancy": "roof", "A_T": "100 m2", "slope": "50 deg"}, 0.6, "Lr"),
        ({"occupancy": "roof_light", "A_T": "100 m2"}, 0.5, "Lr"),
        ({"occupancy": "office", "L_0": "5 kPa"}, 5, "L"),
    ],
)
def test_reduction_and_pattern(area, L, pattern):
    assert live(**area).has(L=[L])["pattern"] == [pattern]


def test_the_1398_roof_reduction_is_slightly_steeper():
    live("1392", occupancy="roof", A_T="50 m2").has(L=[1.5 * 0.65])
    live("1398", occupancy="roof", A_T="50 m2").has(L=[1.5 * 0.645])


@pytest.mark.parametrize(
    ("edition", "occupancy", "partition", "counts_as", "L_p", "D_p"),
    [
        ("1392", "office", walls(2), "live", 1.2, None),
        ("1392", "office", walls(2.01), "dead", 0, None),
        ("1392", "office", walls(0.4), "live", 0.5, None),
        ("1392", "public_corridor", walls(1), "live", 1, None),
        ("1392", "office_lobby", walls(1.5), "none", 0, None),
        ("1398", "office", walls(0.39), "live", 0.5, 0),
        ("1398", "office", walls(0.4), "live", 1, 0),
        ("1398", "office", walls(1, 50), "live", 1.5, 0),
        ("1398", "office", walls(1.5), "dead", 0, 1),
        ("1398", "office_lobby", walls(2), "dead", 0, 1.2),
        ("1398", "office", walls(2.5), "dead", 0, 0),
    ],
)
def test_partitions(edition, occupancy, partition, counts_as, L_p, D_p):
    area = live(edition, occupancy=occupancy, partition=partition).has(L_p=[L_p])
    assert area["partition_as"] == [counts_as]
    assert area.warns("dead load") == (counts_as == "dead")
    if D_p is not None:
        area.has(D_p=[D_p])


def test_only_an_unconfirmed_table_value_can_be_lowered():
    assert live(occupancy="office").warns("confirm")
    assert live(occupancy="office", L_table="2 kPa").has(L=[2]).warns("in place of the code's")
    assert live(occupancy="residential", L_table="1.5 kPa").refused == ["areas.0.L_table"]


def test_the_older_edition_says_that_it_is_replaced():
    assert live("1392", occupancy="roof").warns("1398")
    assert not live("1398", occupancy="roof").warns("replaced")
