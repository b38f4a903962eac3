import math

import numpy as np
import pytest
from structuralcodes.geometry import profiles as published

from apps.engine.runner import calculate
from apps.steel.sections import rolled_section
from apps.steel.sections.catalogue import find_profile, profiles
from tests.support.results import refused_fields, value, warns

# Our family: theirs, its prefix, and the tolerance. Their fillets are coarse polygons, which add up to 0.04 %, and
# their toe radii are rounded. So the sizes are also compared exactly, and the areas with a closed form.
FAMILIES = {
    "IPE": (published.IPE, "IPE", 5e-4),
    "IPB": (published.HE, "HEB", 5e-4),
    "IPBl": (published.HE, "HEA", 5e-4),
    "IPBv": (published.HE, "HEM", 5e-4),
    "INP": (published.IPN, "IPN", 3e-3),
    "UNP": (published.UPN, "UPN", 1.2e-2),
    "L": (published.L, "L", 1.2e-2),
}
EUROPEAN = [profile for profile in profiles().values() if profile.family in FAMILIES]


def their_name(profile):
    return FAMILIES[profile.family][1] + profile.name.removeprefix(profile.family)


def is_published(profile):
    return their_name(profile) in FAMILIES[profile.family][0].parameters


def section(described, **inputs):
    return calculate("steel.section", {"section": described, **inputs})


@pytest.mark.parametrize("profile", [*filter(is_published, EUROPEAN)], ids=lambda profile: profile.name)
def test_a_european_profile_agrees_with_structuralcodes(profile):
    family, _prefix, tolerance = FAMILIES[profile.family]
    theirs, ours = family(their_name(profile)), rolled_section(profile.name)
    sizes = family.parameters[their_name(profile)]
    assert (profile.h, profile.b, profile.t_w, profile.t_f) == tuple(
        sizes.get(name) or sizes["t"] for name in ("h", "b", "tw", "tf")
    )
    names = {"A": "A", "I_3": "Iy", "I_2": "Iz", "S_3": "Wely", "S_2": "Welz", "Z_3": "Wply", "Z_2": "Wplz"}
    assert {name: float(getattr(ours, name)) for name in names} == pytest.approx(
        {name: getattr(theirs, other) for name, other in names.items()}, rel=tolerance
    )


def test_structuralcodes_lacks_only_some_angles():
    assert {profile.family for profile in EUROPEAN if not is_published(profile)} == {"L"}


def test_profiles_with_parallel_faces_have_their_closed_form_areas():
    for profile in (profile for profile in EUROPEAN if profile.family not in ("INP", "UNP")):
        h, b, t_w, t_f, r = profile.h, profile.b, profile.t_w, profile.t_f, profile.r
        if profile.family == "L":
            assert profile.name == f"L{h:g}x{b:g}x{t_w:g}"
            area = t_w * (2 * b - t_w) + (1 - math.pi / 4) * (r**2 - 2 * min(r / 2, t_w) ** 2)
        else:
            area = 2 * b * t_f + (h - 2 * t_f) * t_w + (4 - math.pi) * r**2
        assert float(rolled_section(profile.name).A) == pytest.approx(area, rel=2e-5), profile.name


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("ipe 200", "IPE200"), ("IPE20", "IPE200"), ("IPE8", "IPE80"), ("IPE80", "IPE80"), ("IPE۲۷", "IPE270"),
        ("HEB300", "IPB300"), ("HE 300 B", "IPB300"), ("HEA300", "IPBl300"), ("hem300", "IPBv300"),
        ("IPB30", "IPB300"), ("IPN200", "INP200"), ("UPN120", "UNP120"), ("UNP12", "UNP120"), ("UNP50", "UNP50"),
        ("UNP65", "UNP65"), ("UNP6.5", "UNP65"), ("L 100×100×10", "L100x100x10"), ("L100x10", "L100x100x10"),
        ("w14X132", "W14x132"), ("C7x12.25", "C7x12.25"), ("MC6x16.3", "MC6x16.3"),
    ],
)  # fmt: skip
def test_names_and_aliases(typed, name):
    assert find_profile(typed).name == name


def test_an_aisc_shape_keeps_its_tabulated_properties():
    result = section("W14x132", steel="A992")
    inches = {"A": (38.8, 2), "I_3": (1530, 4), "Z_3": (234, 3), "r_2": (3.76, 1), "J": (12.3, 4), "C_w": (25500, 6)}
    for name, (figure, power) in inches.items():
        assert value(result, name) == pytest.approx(figure * 25.4**power)


@pytest.mark.parametrize(("h", "b", "t"), [(200, 200, 10), (300, 100, 6), (80, 160, 12), (40, 40, 10)])
def test_a_tube_agrees_with_its_outline_summed_in_strips(h, b, t):
    result = section({"shape": "hss", "h": f"{h} mm", "b": f"{b} mm", "t": f"{t} mm"})

    def width(y, depth, across, radius):
        into_corner = np.clip(np.abs(y) - (depth / 2 - radius), 0, radius)
        return np.where(np.abs(y) < depth / 2, across - 2 * radius + 2 * np.sqrt(radius**2 - into_corner**2), 0)

    for axis, depth, across in (("3", h, b), ("2", b, h)):
        y = np.arange(-depth / 2, depth / 2, 0.005) + 0.0025
        strips = 0.005 * (width(y, depth, across, 2 * t) - width(y, depth - 2 * t, across - 2 * t, t))
        assert value(result, "A") == pytest.approx(strips.sum(), rel=1e-5)
        assert value(result, f"I_{axis}") == pytest.approx(strips @ y**2, rel=1e-5)
        assert value(result, f"Z_{axis}") == pytest.approx(strips @ np.abs(y), rel=1e-5)


BOX = {"shape": "box", "h": "300 mm", "b": "200 mm", "t": "20 mm"}
GIRDER = {"shape": "plate_girder", "h_w": "400 mm", "t_w": "8 mm", "b_f": "200 mm", "t_f": "15 mm"}
PAIR = {"shape": "double_i", "profile": "IPE200", "spacing": "200 mm"}


@pytest.mark.parametrize(
    ("described", "steel", "R_y"),
    [
        ("IPE200", "ST37", 1.2), (PAIR, "ST52", 1.2), (BOX, "ST37", 1.15), (GIRDER, "ST37", 1.15),
        (BOX | {"shape": "hss"}, "ST37", 1.25), ({"shape": "pipe", "D": "200 mm", "t": "8 mm"}, "ST37", 1.25),
        (BOX, "A992", 1.1), ("IPE200", {"F_y": "240 MPa", "F_u": "370 MPa", "R_y": 1.4}, 1.4),
    ],
)  # fmt: skip
def test_expected_yield(described, steel, R_y):
    assert value(section(described, steel=steel), "R_y") == R_y


@pytest.mark.parametrize(
    ("described", "field"),
    [
        ("IPE210", "section"),
        (BOX | {"h": "0 mm"}, "section.h"),
        (BOX | {"t": "100 mm"}, "section.t"),
        (BOX | {"t_f": "150 mm"}, "section.t_f"),
        (BOX | {"t": None, "t_f": "20 mm"}, "section.t"),
        (BOX | {"shape": "hss", "t": "51 mm"}, "section.t"),
        ({"shape": "pipe", "D": "40 mm", "t": "20 mm"}, "section.t"),
        (GIRDER | {"t_w": "200 mm"}, "section.t_w"),
        (PAIR | {"spacing": "99 mm"}, "section.spacing"),
        (PAIR | {"cover_b": "200 mm"}, "section.cover_t"),
        (PAIR | {"cover_t": "10 mm"}, "section.cover_b"),
        (PAIR | {"cover_b": "100 mm", "cover_t": "10 mm"}, "section.cover_b"),
        (PAIR | {"profile": "UNP200"}, "section.profile"),
        ({"shape": "double_channel", "profile": "UNP120", "gap": "-1 mm"}, "section.gap"),
        ({"shape": "double_angle", "profile": "IPE200"}, "section.profile"),
    ],
)
def test_a_section_that_cannot_be_built_is_refused(described, field):
    assert refused_fields(section(described)) == [field]


def test_steel_over_40_mm_is_warned_of():
    assert warns(section(BOX | {"t": "41 mm"}), "over 40 mm")
    assert not warns(section(BOX | {"t": "40 mm"}), "over 40 mm")
