from apps.base_plates.column_base import calculate_column_base
from apps.base_plates.inputs import BaseInputs
from apps.engine.registry import BUILDING, CalculationType, Chapter, Example, register, register_examples
from apps.engine.text import _
from apps.steel.basis import MABHAS_10_1392, MABHAS_10_1401

COLUMN_BASE = register(
    CalculationType(
        name="base_plates.column_base",
        title=_("Base plate"),
        summary=_("An exposed column base with its rods, stiffeners, shear lug and welds."),
        chapter=Chapter(30, _("Base plates")),
        editions=[MABHAS_10_1392, MABHAS_10_1401],
        inputs=BaseInputs,
        calculate=calculate_column_base,
        example={
            "section": {"shape": "box", "h": "250 mm", "b": "250 mm", "t": "15 mm"},
            "f_c": "250 kgf/cm2",
            "H_s": "3.4 m",
            "plate": {"B": "60 cm", "D": "60 cm", "t": "35 mm"},
            "anchors": {"d": "28 mm", "n_B": 3, "n_D": 3, "edge": "7 cm", "h_ef": "70 cm"},
            "pedestal": {"B": "140 cm", "D": "140 cm"},
            "stiffeners": {"h": "250 mm", "t": "15 mm", "a": "12 mm"},
            "anchor_reinforcement": {"A_s": "25 cm2", "f_y": "4000 kgf/cm2"},
            "electrode": "E70",
            "forces": [
                {"name": "1.2D+1.6L", "P": "96 tonf", "V2": "1.5 tonf", "M3": "2.4 tonf*m"},
                {
                    "name": "1.2D+L+Ex",
                    "P": "84 tonf",
                    "V2": "6 tonf",
                    "V3": "1.5 tonf",
                    "M2": "3 tonf*m",
                    "M3": "11 tonf*m",
                },
                {"name": "0.9D-Ex", "P": "22 tonf", "V2": "-5.5 tonf", "M3": "-10 tonf*m"},
                {"name": "1.2D+L+ΩEx", "kind": "amplified", "P": "128 tonf", "M3": "23 tonf*m"},
                {"name": "0.9D-ΩEy", "kind": "amplified", "P": "-18 tonf", "M2": "19 tonf*m"},
            ],
        },
        from_project={"steel": "steel", "f_c": "f_c", "electrode": "electrode", "weld_inspection": "weld_inspection"},
    )
)

register_examples(Example(BUILDING, _("Base plate BP1"), COLUMN_BASE))
