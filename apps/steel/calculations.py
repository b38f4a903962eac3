from apps.engine.registry import BUILDING, CalculationType, Chapter, Example, register, register_examples
from apps.engine.text import _
from apps.steel.basis import MABHAS_10_1392, MABHAS_10_1401
from apps.steel.member.checks import calculate_member
from apps.steel.member.inputs import MemberInputs
from apps.steel.properties import SectionInputs, calculate_section

MEMBERS = Chapter(20, _("Sections and members"))

_COLUMN = {"shape": "double_i", "profile": "IPE200", "spacing": "150 mm", "cover_b": "200 mm", "cover_t": "10 mm"}

SECTION = register(
    CalculationType(
        name="steel.section",
        title=_("Section properties"),
        summary=_("Area, moduli and radii of a rolled or built-up section."),
        chapter=MEMBERS,
        editions=[MABHAS_10_1392, MABHAS_10_1401],
        inputs=SectionInputs,
        calculate=calculate_section,
        example={"section": _COLUMN},
        from_project={"steel": "steel"},
    )
)

MEMBER = register(
    CalculationType(
        name="steel.member",
        title=_("Steel member"),
        summary=_("A beam, column or brace under axial force, bending and shear."),
        chapter=MEMBERS,
        editions=[MABHAS_10_1392, MABHAS_10_1401],
        inputs=MemberInputs,
        calculate=calculate_member,
        example={
            "section": _COLUMN,
            "L": "3.2 m",
            "ductility": "moderate",
            "forces": [
                {"name": "1.2D+1.6L", "P": "96 tonf", "V2": "1 tonf", "M3": "1.8 tonf*m"},
                {"name": "1.2D+L+Ex", "P": "82 tonf", "V2": "3.9 tonf", "M2": "1.5 tonf*m", "M3": "6.2 tonf*m"},
                {"name": "0.9D-Ex", "P": "-12 tonf", "V2": "-3.4 tonf", "M3": "-5.4 tonf*m"},
            ],
        },
        from_project={"steel": "steel"},
    )
)

register_examples(
    Example(BUILDING, _("Section of column C1"), SECTION),
    Example(BUILDING, _("Column C1"), MEMBER),
)
