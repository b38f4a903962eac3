"""What an edition of Mabhas 10 sets for moment connections: limits, factors and clause numbers."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from apps.engine.references import Certainty, Reference
from apps.engine.text import _
from apps.steel.basis import MABHAS_10_1392, MABHAS_10_1401


@dataclass(frozen=True)
class Limits:
    """The largest members for which one connection is prequalified, each with its unit."""

    beam_depth: str
    beam_flange: str
    beam_weight: str | None
    column_depth: str
    closed_column: str
    column_depth_without_slab: str | None = None


@dataclass(frozen=True, kw_only=True)
class Rules:
    limits: Mapping[str, Limits]  # By connection.
    aisc_limits: Mapping[str, Limits]  # Those of AISC 358, which are tighter and only warn.
    span_depth: Mapping[str, float]  # By frame.
    brace_spacing: Mapping[
        str, float
    ]  # By frame, times r·E/F_y. 1401 puts R_y·F_y for F_y, here and in the plates' limits.
    C_pr_range: tuple[float, float]
    C_pr_intermediate: float | None  # In place of the formula.
    C_pr_wuf_w: float
    C_pr_wuf_w_source: Reference
    phi_ductile: float
    phi_panel_zone: float
    continuity_thickness: Mapping[int, float]  # By the number of beams, times the flange's thickness.
    continuity_slenderness: tuple[float, float]  # Of a plate with a free edge and of a diaphragm, times √(E/F_y).
    cut: Mapping[str, tuple[float, float]]  # The range of a/b_f, b/d and c/b_f.
    thinnest_doubler: str | None
    doublers_in_closed_columns: bool
    clauses: Mapping[str, str]  # Only those whose figures were read. `topic.variant` comes before `topic`.


EDITIONS = [MABHAS_10_1392, MABHAS_10_1401]

_1392 = Rules(
    limits={
        "wfp": Limits("900 mm", "30 mm", None, "900 mm", "700 mm", "400 mm"),
        "rbs": Limits("1000 mm", "50 mm", "450 kgf/m", "1000 mm", "700 mm"),
        "wuf_w": Limits("1000 mm", "30 mm", "250 kgf/m", "1000 mm", "700 mm"),
    },
    aisc_limits={
        "rbs": Limits("920 mm", "44 mm", "447 kgf/m", "920 mm", "610 mm"),
        "wuf_w": Limits("920 mm", "25 mm", "224 kgf/m", "920 mm", "610 mm"),
    },
    span_depth={"intermediate": 5, "special": 7},
    brace_spacing={"intermediate": 0.17, "special": 0.086},
    C_pr_range=(1.1, 1.2),
    C_pr_intermediate=None,
    C_pr_wuf_w=1.4,
    C_pr_wuf_w_source=Reference(_("ideCAD's notes on AISC 358-16"), certainty=Certainty.PUBLIC),
    phi_ductile=1.0,
    phi_panel_zone=0.9,  # AISC 341 allows 1.0 in special frames; this is the safe reading.
    continuity_thickness={1: 0.5, 2: 1.0},
    continuity_slenderness=(0.55, 1.40),
    cut={"a": (0.5, 0.75), "b": (0.65, 0.85), "c": (0.1, 0.25)},
    thinnest_doubler=None,
    doublers_in_closed_columns=True,
    clauses={"hinge": "10-3-8-2", "wfp": "10-3-13-5", "flange_bending": "10-2-9-10-1", "web": "10-2-9-10"},
)

_1401 = replace(
    _1392,
    limits={
        "wfp": replace(_1392.limits["wfp"], beam_weight="250 kgf/m"),
        "rbs": Limits("1100 mm", "55 mm", "600 kgf/m", "1000 mm", "750 mm"),
        "wuf_w": Limits("1000 mm", "30 mm", "300 kgf/m", "1000 mm", "750 mm"),
    },
    aisc_limits={},
    brace_spacing={"intermediate": 0.19, "special": 0.086},  # The text has both 0.086 and 0.096.
    C_pr_intermediate=1.1,
    C_pr_wuf_w_source=Reference(_("Mabhas 10"), "10-3-7-6", Certainty.READ, "1401") + Reference("AISC 358-16", "8.7"),
    continuity_thickness={1: 0.5, 2: 0.75},
    continuity_slenderness=(0.56, 1.49),
    thinnest_doubler="6 mm",
    doublers_in_closed_columns=False,
    clauses={
        "hinge.intermediate": "10-3-3-2-5", "hinge.special": "10-3-3-3-7", "wfp": "10-3-7-5",
        "beam.wfp": "10-3-7-5-1", "beam.rbs": "10-3-7-2-1", "beam.wuf_w": "10-3-7-6-1",
        "column.wfp": "10-3-7-5-2", "column.rbs": "10-3-7-2-2", "column.wuf_w": "10-3-7-6-2",
        "web_plate": "10-3-7-6-3", "flange_bending": "10-2-9-10-1", "panel_zone": "10-3-3-3-9",
        "continuity": "10-3-3-3-10", "drift": "10-3-7-2",
    },
)  # fmt: skip

RULES = {"1392": _1392, "1401": _1401}
