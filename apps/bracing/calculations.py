from apps.bracing.editions import EDITIONS
from apps.bracing.gusset import calculate_gusset
from apps.bracing.inputs import GussetInputs
from apps.engine.registry import BUILDING, CalculationType, Chapter, Example, register, register_examples
from apps.engine.text import _

GUSSET = register(
    CalculationType(
        name="bracing.gusset",
        title=_("Brace gusset"),
        summary=_("A concentric brace welded to a gusset, at a corner of the frame or at the beam's midspan."),
        chapter=Chapter(50, _("Brace connections")),
        editions=EDITIONS,
        inputs=GussetInputs,
        calculate=calculate_gusset,
        example={
            "brace": {"shape": "double_channel", "profile": "UNP120", "gap": "15 mm", "toes": "in"},
            "L": "5.8 m",
            "angle": "35 deg",
            "connector_spacing": "600 mm",
            "beam": "IPE270",
            "column": "IPB220",
            "gusset": {"t": "15 mm", "L_b": "560 mm", "L_c": "380 mm", "setback": "200 mm"},
            "welds": {"L": "250 mm", "a_brace": "6 mm", "a_beam": "7 mm", "a_column": "8 mm"},
            "V_gravity": "2 tonf",
            "electrode": "E70",
            "forces": [
                {"name": "1.2D+L+Ex", "P": "26 tonf"},
                {"name": "0.9D-Ex", "P": "-23 tonf"},
                {"name": "1.2D+L+ΩEx", "kind": "amplified", "P": "50 tonf"},
            ],
        },
        from_project={"steel": "steel", "electrode": "electrode", "weld_inspection": "weld_inspection"},
    )
)

_SPECIAL_CORNER = {
    "frame": "special",
    "brace": {"shape": "hss", "h": "100 mm", "b": "100 mm", "t": "8 mm"},
    "L": "5.2 m",
    "angle": "40 deg",
    "beam": "IPE360",
    "column": {"shape": "box", "h": "300 mm", "b": "300 mm", "t": "20 mm"},
    "interface_method": "uniform_force",
    "gusset": {"t": "20 mm", "L_b": "450 mm", "L_c": "340 mm", "setback": "350 mm"},
    "welds": {"L": "280 mm", "a_brace": "8 mm", "a_beam": "10 mm", "a_column": "10 mm"},
    "reinforcement": {"b": "70 mm", "t": "8 mm"},
    "V_gravity": "3 tonf",
    "electrode": "E70",
    "forces": [{"name": "1.2D+L+Ey", "P": "19 tonf"}, {"name": "0.9D-Ey", "P": "-17 tonf"}],
}
_MIDSPAN = {
    "configuration": "chevron",
    "location": "midspan",
    "brace": {"shape": "double_channel", "profile": "UNP100", "gap": "15 mm", "toes": "in"},
    "L": "4.2 m",
    "angle": "48 deg",
    "connector_spacing": "500 mm",
    "beam": "IPE400",
    "gusset": {"t": "15 mm", "L_b": "850 mm", "L_c": "300 mm", "setback": "120 mm"},
    "welds": {"L": "180 mm", "a_brace": "6 mm", "a_beam": "7 mm"},
    "V_gravity": "2 tonf",
    "electrode": "E70",
    "stiffened": ["free_edges"],
    "forces": [{"name": "1.2D+L+Ex", "P": "21 tonf"}, {"name": "1.2D+L+ΩEx", "kind": "amplified", "P": "40 tonf"}],
}

register_examples(
    Example(BUILDING, _("Corner gusset G1"), GUSSET),
    Example(BUILDING, _("Corner gusset G2, special frame"), GUSSET, _SPECIAL_CORNER),
    Example(BUILDING, _("Midspan gusset G3"), GUSSET, _MIDSPAN),
)
