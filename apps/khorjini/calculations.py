from collections.abc import Callable, Mapping
from typing import Any

from apps.engine.inputs import Inputs
from apps.engine.registry import CalculationType, Chapter, Example, ExampleProject, register, register_examples
from apps.engine.text import Text, _
from apps.khorjini import examples
from apps.khorjini.comparison import run_twice
from apps.khorjini.frame import calculate_frame
from apps.khorjini.inputs.frame import FrameInputs
from apps.khorjini.inputs.rigid import Type1Inputs, Type2Inputs
from apps.khorjini.inputs.simple import SimpleInputs
from apps.khorjini.publication import PUBLICATION_324
from apps.khorjini.run import Run
from apps.khorjini.simple import calculate_simple
from apps.khorjini.type1 import calculate_type1
from apps.khorjini.type2 import calculate_type2


def _register(
    name: str,
    title: Text,
    summary: Text,
    inputs: type[Inputs],
    calculate: Callable[[Run, Any], None],
    example: Mapping[str, Any],
) -> CalculationType:
    return register(
        CalculationType(
            name=f"khorjini.{name}",
            title=title,
            summary=_("{summary} Allowable stress design: give every load unfactored.", summary=summary),
            chapter=Chapter(70, _("Khorjini connections")),
            editions=[PUBLICATION_324],
            inputs=inputs,
            calculate=run_twice(calculate),
            example=example,
            from_project={setting: setting for setting in ("steel", "electrode", "weld_inspection")},
        )
    )


SIMPLE = _register(
    "simple",
    _("Simple khorjini connection"),
    _("A continuous beam on a soft or stiff seat, with a gusset above and optional braces."),
    SimpleInputs,
    calculate_simple,
    examples.SOFT_SEAT,
)
RIGID_TYPE1 = _register(
    "rigid_type1",
    _("Rigid khorjini connection, type 1"),
    _("Horizontal plates on and under the beams pass the moment to the column."),
    Type1Inputs,
    calculate_type1,
    examples.TYPE_1,
)
RIGID_TYPE2 = _register(
    "rigid_type2",
    _("Rigid khorjini connection, type 2"),
    _("Two vertical R plates pass the moment to the column, with optional braces and an orthogonal beam."),
    Type2Inputs,
    calculate_type2,
    examples.TYPE_2,
)
FRAME = _register(
    "frame",
    _("Khorjini frame"),
    _("The frame's class and permitted arrangement, and its column's effective length and lacing."),
    FrameInputs,
    calculate_frame,
    examples.RIGID_FRAME,
)

BUILDING = ExampleProject(
    "khorjini",
    _("Example: a khorjini building"),
    {"steel": "ST37", "electrode": "E70", "weld_inspection": "site_visual"},
)

register_examples(
    *(
        Example(BUILDING, title, kind, {**inputs, **BUILDING.settings})
        for title, kind, inputs in (
            (_("Frame A: rigid and unbraced"), FRAME, examples.RIGID_FRAME),
            (_("Joint A2: rigid, type 2"), RIGID_TYPE2, examples.TYPE_2),
            (_("Frame B: simple and braced"), FRAME, examples.SIMPLE_FRAME),
            (_("Joint B2: soft seat"), SIMPLE, examples.SOFT_SEAT),
            (_("Joint B3: stiff seat with braces"), SIMPLE, examples.STIFF_SEAT_BRACED),
            (_("Joint C2: type 2 with braces and an orthogonal beam"), RIGID_TYPE2, examples.TYPE_2_COMPLETE),
            (_("Joint of the stair tower: rigid, type 1"), RIGID_TYPE1, examples.TYPE_1),
        )
    )
)
