from typing import Any

from apps.engine.registry import BUILDING, CalculationType, Chapter, Example, register, register_examples
from apps.engine.text import _
from apps.moment_connections.editions import EDITIONS
from apps.moment_connections.inputs import RbsInputs, WfpInputs, WufInputs
from apps.moment_connections.rbs import calculate_rbs
from apps.moment_connections.wfp import calculate_wfp
from apps.moment_connections.wuf_w import calculate_wuf_w

_SHARED: dict[str, Any] = {
    "chapter": Chapter(40, _("Moment connections")),
    "editions": EDITIONS,
    "from_project": {"steel": "steel", "electrode": "electrode", "weld_inspection": "weld_inspection"},
}

WFP = register(
    CalculationType(
        name="moment_connections.wfp",
        title=_("Welded flange plate connection (WFP)"),
        summary=_("A beam joined to its column by top and bottom plates, in an intermediate moment frame."),
        inputs=WfpInputs,
        calculate=calculate_wfp,
        example={
            "beam": {"shape": "plate_girder", "h_w": "280 mm", "t_w": "8 mm", "b_f": "160 mm", "t_f": "12 mm"},
            "column": {"shape": "box", "h": "300 mm", "b": "300 mm", "t": "15 mm"},
            "clear_span": "5.4 m",
            "w_u": "2200 kgf/m",
            "P_u": "95 tonf",
            "storey_height": "3.2 m",
            "top": {"b": "200 mm", "b_end": "135 mm", "t": "30 mm", "L": "450 mm", "L_w": "320 mm", "a": "10 mm"},
            "bottom": {"b": "210 mm", "t": "20 mm", "L": "420 mm", "a": "10 mm"},
            "web": {"n": 2, "h": "230 mm", "b": "100 mm", "t": "10 mm", "a_beam": "6 mm", "a_column": "8 mm"},
            "continuity": {"t": "25 mm"},
            "electrode": "E70",
        },
        **_SHARED,
    )
)

RBS = register(
    CalculationType(
        name="moment_connections.rbs",
        title=_("Reduced beam section connection (RBS)"),
        summary=_("A beam welded to its column, with its flanges cut so that it hinges away from the welds."),
        inputs=RbsInputs,
        calculate=calculate_rbs,
        example={
            "beam": "IPE360",
            "column": "IPB340",
            "clear_span": "6 m",
            "w_u": "2400 kgf/m",
            "P_u": "110 tonf",
            "storey_height": "3.2 m",
            "cut": {"a": "100 mm", "b": "270 mm", "c": "35 mm"},
            "continuity": {"t": "15 mm", "a": "6 mm"},
            "doubler": {"t": "8 mm"},
            "electrode": "E70",
        },
        **_SHARED,
    )
)

WUF_W = register(
    CalculationType(
        name="moment_connections.wuf_w",
        title=_("Welded unreinforced flange connection (WUF-W)"),
        summary=_("A beam whose flanges and web are welded straight to its column, with a plate on the web."),
        inputs=WufInputs,
        calculate=calculate_wuf_w,
        example={
            "beam": {"shape": "plate_girder", "h_w": "350 mm", "t_w": "8 mm", "b_f": "180 mm", "t_f": "15 mm"},
            "column": {"shape": "box", "h": "350 mm", "b": "350 mm", "t": "25 mm"},
            "clear_span": "6 m",
            "w_u": "2600 kgf/m",
            "P_u": "160 tonf",
            "storey_height": "3.2 m",
            "web": {"h": "300 mm", "t": "10 mm", "a_column": "8 mm"},
            "continuity": {"t": "25 mm"},
            "electrode": "E70",
        },
        **_SHARED,
    )
)

register_examples(
    Example(BUILDING, _("Moment connection MC1, with flange plates"), WFP),
    Example(BUILDING, _("Moment connection MC2, with a reduced section"), RBS),
    Example(BUILDING, _("Moment connection MC3, with unreinforced flanges"), WUF_W),
)
