import pytest

from tests.khorjini.variants import COMPLETE, CUSTOM, SOFT, STIFF, SWAY, TYPE_1, TYPE_2, run

SPAN = {"l": "4 m", "V_g": "1 tonf"}
NARROW = {"shape": "plate_girder", "h_w": "150 mm", "t_w": "5 mm", "b_f": "30 mm", "t_f": "8 mm"}


@pytest.mark.parametrize(
    ("case", "changes", "field"),
    [
        (SOFT, {"beam": "UNP200"}, "beam"),
        (SOFT, {"R": "-1 tonf"}, "R"),
        (SOFT, {"R_other": "7 tonf"}, "R_other"),
        (SOFT, {"recommended_detail": True, "straps__stops": False}, "recommended_detail"),
        (SOFT, {"gusset__b": "45.5 mm"}, "gusset.b"),
        (SOFT, {"gap": "50 mm"}, "gusset.b"),
        (SOFT, {"beam": NARROW, "seat__angle": "L150x150x15"}, "seat.angle"),
        (STIFF, {"seat__b": "60 mm"}, "seat.b"),
        (STIFF, {"seat__b": "150 mm"}, "seat.b"),
        (STIFF, {"braces__lower": None}, "braces"),
        (STIFF, {"braces__lower__angle": "90 deg"}, "braces.lower.angle"),
        (STIFF, {"braces__lower__angle": "0 deg"}, "braces.lower.angle"),
        (STIFF, {"braces__amplification": None}, "braces.amplification"),
        (STIFF, {"braces__amplification": 1.9}, "braces.amplification"),
        (STIFF, {"braces__Gx__b": "15 mm"}, "braces.Gx.b"),
        (TYPE_1, {"spans": []}, "spans"),
        (TYPE_1, {"spans": [SPAN] * 3}, "spans"),
        (TYPE_1, {"M_p_factor": 0.9}, "M_p_factor"),
        (TYPE_1, {"beam": NARROW}, "beam_weld"),
        (TYPE_1, {"ductility": "intermediate"}, "ductility"),
        (TYPE_1, {"tongue__b": "244 mm"}, "tongue.b"),
        (TYPE_1, {"tongue__L": "135 mm"}, "tongue.L"),
        (TYPE_1, {"tongue__a": None}, "tongue.a"),
        (TYPE_1, {"vertical__d_2": "0 mm"}, "vertical.d_2"),
        (TYPE_2, {"R_plate__L_5": "50 mm"}, "R_plate.L_5"),
        (TYPE_2, {"R_plate__L_4": "200 mm"}, "R_plate.L_4"),
        (COMPLETE, {"orthogonal__plate": None}, "orthogonal.brace"),
        (COMPLETE, {"orthogonal__plate": None, "orthogonal__brace": None}, "orthogonal.filler"),
        (COMPLETE, {"orthogonal__beam": NARROW}, "orthogonal.beam"),
        (COMPLETE, {"orthogonal__brace__amplification": None}, "orthogonal.brace.amplification"),
        (CUSTOM, {"stiffness": None}, "stiffness"),
        (CUSTOM, {"stiffness": "2000 tonf*m/rad"}, "stiffness"),
        (CUSTOM, {"span": None}, "span"),
        (CUSTOM, {"stiff_system": None}, "stiff_system"),
        (CUSTOM, {"beams_per_column": 3}, "beams_per_column"),
        (CUSTOM, {"continuous": False}, "top"),
        (CUSTOM, {"f_a": "721 kgf/cm2"}, "top"),
        (SWAY, {"base": None}, "bottom"),
        (SWAY, {"top__beams": []}, "top.beams"),
        (SWAY, {"lacing": None}, "lacing"),
    ],
)
def test_the_field_at_fault_is_named(case, changes, field):
    assert run(case, **changes).errors[0].field == field


@pytest.mark.parametrize(
    ("case", "clause"),
    [
        ("refused-conventional", "1-2"),
        ("refused-semi-rigid", "2-1"),
        ("refused-stiff-seat-no-stiffener", "2-3"),
        ("refused-type1-special", "3-2"),
    ],
)
def test_a_forbidden_arrangement_is_refused_with_its_clause(case, clause):
    assert f"clause {clause}" in str(run(case).errors[0].message).lower()
