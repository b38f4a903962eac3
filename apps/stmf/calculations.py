from apps.engine.registry import CalculationType, Chapter, Example, ExampleProject, register, register_examples
from apps.engine.text import _
from apps.engine.units import Scale
from apps.stmf import examples
from apps.stmf.frame import calculate_frame
from apps.stmf.frame_inputs import FrameInputs
from apps.stmf.rules import EDITIONS
from apps.stmf.segment import calculate_segment
from apps.stmf.segment_inputs import SegmentInputs
from apps.stmf.verification.analyses import list_analyses
from apps.stmf.verification.checks import calculate_verification
from apps.stmf.verification.inputs import VerificationInputs

TRUSS_FRAMES = Chapter(80, _("Special truss moment frames"))

SEGMENT = register(
    CalculationType(
        name="stmf.segment",
        title=_("Special segment of a truss"),
        summary=_("The yielding middle of a truss girder: its strength, its limits and its expected shear."),
        chapter=TRUSS_FRAMES,
        editions=EDITIONS,
        inputs=SegmentInputs,
        calculate=calculate_segment,
        example=examples.SEGMENT,
        from_project={"steel": "steel"},
    )
)

FRAME = register(
    CalculationType(
        name="stmf.frame",
        title=_("Special truss moment frame"),
        summary=_("Performance-based plastic design: base shear, special segments, column trees and members."),
        chapter=TRUSS_FRAMES,
        editions=EDITIONS,
        inputs=FrameInputs,
        calculate=calculate_frame,
        example=examples.FRAME,
        scale=Scale.BUILDING,
        from_project={"steel": "steel"},
    )
)

VERIFICATION = register(
    CalculationType(
        name="stmf.verification",
        title=_("Nonlinear verification of a truss frame"),
        summary=_("Pushover, and response history under your ground motion records."),
        chapter=TRUSS_FRAMES,
        editions=EDITIONS,
        inputs=VerificationInputs,
        calculate=calculate_verification,
        example=examples.VERIFICATION,
        scale=Scale.BUILDING,
        from_project={"steel": "steel"},
        analyses=list_analyses,
    )
)

_NINE_STOREYS = ExampleProject("truss_frame", _("Example: a nine-storey special truss moment frame"), {"steel": "A992"})

register_examples(
    Example(
        _NINE_STOREYS,
        _("Plastic design of the textbook's frame, with two panels in each segment"),
        FRAME,
        examples.NINE_STOREYS,
        "AISC341-10",
    ),
    Example(_NINE_STOREYS, _("Pushover of the nine-storey frame"), VERIFICATION, examples.NINE_STOREYS, "AISC341-10"),
)
