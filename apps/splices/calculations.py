from apps.engine.registry import BUILDING, CalculationType, Chapter, Example, register, register_examples
from apps.engine.text import _
from apps.splices.beam.checks import calculate_beam_splice
from apps.splices.beam.inputs import BeamInputs
from apps.splices.column.checks import calculate_column_splice
from apps.splices.column.inputs import ColumnInputs
from apps.splices.editions import EDITIONS

_CHAPTER = Chapter(60, _("Splices"))
_FROM_PROJECT = {"steel": "steel", "electrode": "electrode", "weld_inspection": "weld_inspection"}

COLUMN_SPLICE = register(
    CalculationType(
        name="splices.column_welded",
        title=_("Welded column splice"),
        summary=_("Lap plates fillet welded across the joint of two I, box or double I columns."),
        chapter=_CHAPTER,
        editions=EDITIONS,
        inputs=ColumnInputs,
        calculate=calculate_column_splice,
        example={
            "lower": {"shape": "box", "h": "250 mm", "b": "250 mm", "t": "15 mm"},
            "upper": {"shape": "box", "h": "250 mm", "b": "250 mm", "t": "12 mm"},
            "flange_plate": {"b": "220 mm", "t": "25 mm", "L_w": "300 mm", "a": "10 mm"},
            "web_plate": {"b": "220 mm", "t": "25 mm", "L_w": "300 mm", "a": "10 mm"},
            "H_s": "3.4 m",
            "H_clear": "3 m",
            "x": "1.3 m",
            "electrode": "E70",
            "forces": [
                {"name": "1.2D+1.6L", "P": "58 tonf", "V2": "1 tonf", "M3": "0.6 tonf*m"},
                {"name": "1.2D+L+Ex", "P": "52 tonf", "V2": "5 tonf", "M2": "1 tonf*m", "M3": "3.5 tonf*m"},
                {"name": "1.2D+L+ΩEx", "kind": "amplified", "P": "81 tonf"},
            ],
        },
        from_project=_FROM_PROJECT,
    )
)

_BEAM_FORCES = [
    {"name": "1.2D+1.6L", "V2": "6.5 tonf", "M3": "-1.8 tonf*m"},
    {"name": "1.2D+L+Ex", "V2": "9 tonf", "M3": "-8.5 tonf*m"},
]

BEAM_SPLICE = register(
    CalculationType(
        name="splices.beam",
        title=_("Beam splice"),
        summary=_("A bolted or welded moment splice between two equal I beams, as in a column tree."),
        chapter=_CHAPTER,
        editions=EDITIONS,
        inputs=BeamInputs,
        calculate=calculate_beam_splice,
        example={
            "section": {"shape": "plate_girder", "h_w": "360 mm", "t_w": "8 mm", "b_f": "180 mm", "t_f": "12 mm"},
            "connection": "bolted",
            "flange_plate": {"b": "180 mm", "t": "20 mm"},
            "web_plate": {"h": "320 mm", "t": "8 mm"},
            "bolts": {"grade": "10.9", "d": "20 mm", "slip_class": "B"},
            "flange_bolts": {"rows": 4, "pitch": "65 mm", "gauge": "100 mm", "end": "45 mm"},
            "web_bolts": {"rows": 4, "columns": 2, "pitch": "80 mm", "gauge": "70 mm", "end": "50 mm"},
            "x": "1.2 m",
            "V_hinge": "17 tonf",
            "forces": _BEAM_FORCES,
        },
        from_project=_FROM_PROJECT,
    )
)

_WELDED_BEAM = {
    "section": "IPE300",
    "connection": "welded",
    "flange_plate": {"b": "130 mm", "t": "20 mm", "L_w": "200 mm", "a": "8 mm"},
    "web_plate": {"h": "230 mm", "t": "12 mm", "L_w": "300 mm", "a": "6 mm"},
    "x": "1 m",
    "electrode": "E70",
    "forces": _BEAM_FORCES,
}

register_examples(
    Example(BUILDING, _("Column splice CS1"), COLUMN_SPLICE),
    Example(BUILDING, _("Bolted beam splice BS1"), BEAM_SPLICE),
    Example(BUILDING, _("Welded beam splice BS2"), BEAM_SPLICE, _WELDED_BEAM),
)
