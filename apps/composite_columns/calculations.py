from apps.composite_columns.editions import EDITIONS
from apps.composite_columns.inputs import EncasedInputs, FilledInputs
from apps.composite_columns.member import calculate_encased, calculate_filled
from apps.composite_columns.transfer import calculate_transfer
from apps.composite_columns.transfer_inputs import TransferInputs
from apps.engine.registry import BUILDING, CalculationType, Chapter, Example, register, register_examples
from apps.engine.text import _

COMPOSITE = Chapter(25, _("Composite members"))

_FROM_PROJECT = {"steel": "steel", "f_c": "f_c"}
_BOX = {"shape": "box", "h": "400 mm", "b": "400 mm", "t": "12 mm"}

ENCASED = register(
    CalculationType(
        name="composite_columns.encased",
        title=_("Encased composite member"),
        summary=_("A column or beam of reinforced concrete round a steel core."),
        chapter=COMPOSITE,
        editions=EDITIONS,
        inputs=EncasedInputs,
        calculate=calculate_encased,
        example={
            "section": "IPB240",
            "f_c": "250 kgf/cm2",
            "concrete": {"b": "50 cm", "h": "50 cm"},
            "bars": {"d": "20 mm", "edge": "65 mm", "n_b": 3, "n_h": 3},
            "ties": {"d": "10 mm", "s": "15 cm"},
            "L": "3.6 m",
            "interaction": "plastic",
            "forces": [
                {"name": "1.2D+1.6L", "P": "420 tonf", "V2": "3 tonf", "M3": "6 tonf*m"},
                {"name": "1.2D+L+Ex", "P": "360 tonf", "V2": "14 tonf", "M2": "5 tonf*m", "M3": "24 tonf*m"},
                {"name": "0.9D-Ex", "P": "-30 tonf", "V2": "-12 tonf", "M3": "-21 tonf*m"},
            ],
        },
        from_project=_FROM_PROJECT,
    )
)

FILLED = register(
    CalculationType(
        name="composite_columns.filled",
        title=_("Filled composite member"),
        summary=_("A box, tube or pipe filled with concrete, as a column or beam."),
        chapter=COMPOSITE,
        editions=EDITIONS,
        inputs=FilledInputs,
        calculate=calculate_filled,
        example={
            "section": _BOX,
            "f_c": "250 kgf/cm2",
            "L": "3.6 m",
            "ductility": "moderate",
            "forces": [
                {"name": "1.2D+1.6L", "P": "380 tonf", "V2": "3 tonf", "M3": "5 tonf*m"},
                {"name": "1.2D+L+Ex", "P": "290 tonf", "V2": "13 tonf", "M2": "4 tonf*m", "M3": "22 tonf*m"},
                {"name": "0.9D-Ex", "P": "-40 tonf", "V2": "-11 tonf", "M3": "-19 tonf*m"},
            ],
        },
        from_project=_FROM_PROJECT,
    )
)

LOAD_TRANSFER = register(
    CalculationType(
        name="composite_columns.load_transfer",
        title=_("Load transfer in a composite member"),
        summary=_("Studs, channels, bearing or bond that share an entering force between steel and concrete."),
        chapter=COMPOSITE,
        editions=EDITIONS,
        inputs=TransferInputs,
        calculate=calculate_transfer,
        example={
            "section": _BOX,
            "f_c": "250 kgf/cm2",
            "position": "interior",
            "L_t": "30 cm",
            "mechanism": "studs",
            "studs": {"d": "19 mm", "h": "100 mm", "rows": 4, "s": "25 cm"},
            "forces": [{"name": "1.2D+1.6L", "P": "120 tonf"}],
        },
        from_project=_FROM_PROJECT,
    )
)

register_examples(
    Example(BUILDING, _("Encased column CC1"), ENCASED),
    Example(BUILDING, _("Filled column CC2"), FILLED),
    Example(BUILDING, _("Load transfer into column CC2"), LOAD_TRANSFER),
)
