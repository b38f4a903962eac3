"""What a group may hold, and the calculations that can check it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from apps.engine.text import Text, _


@dataclass(frozen=True)
class Fit:
    """A calculation type, and which of its inputs follow which part of a group."""

    type: str
    parts: Mapping[str, str] = field(default_factory=lambda: {"section": "section"})
    cleared: tuple[str, ...] = ()  # Optional inputs of the example that belong to its own section.
    preset: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Family:
    title: Text
    prefix: str
    tables: tuple[str, ...]
    fits: tuple[Fit, ...]  # The first is what "the missing calculations" makes.


SUPPORT = "support"

# A short storey gives a hinging column its greatest shear; a tall one, its least strength.
_COLUMN = {"section": "section", "L": "tallest"}
_COLUMN_SPLICE = Fit("splices.column_welded", {"lower": "section", "H_s": "shortest"}, cleared=("upper",))
_BEAM_SPLICE, _GUSSET = Fit("splices.beam"), Fit("bracing.gusset", {"brace": "section"})
_COMPOSITE = (Fit("composite_columns.filled", _COLUMN), Fit("composite_columns.encased", _COLUMN))

FAMILIES = {
    SUPPORT: Family(
        _("Supports"),
        "BP",
        ("joint_reactions", "joint_design_reactions"),
        (Fit("base_plates.column_base", {"section": "section", "H_s": "shortest"}),),
    ),
    "column": Family(
        _("Columns"), "C", ("column_forces",), (Fit("steel.member", _COLUMN), _COLUMN_SPLICE, *_COMPOSITE)
    ),
    "beam": Family(_("Beams"), "B", ("beam_forces",), (Fit("steel.member", preset={"role": "beam"}), _BEAM_SPLICE)),
    "brace": Family(_("Braces"), "BR", ("brace_forces",), (Fit("steel.member", preset={"role": "brace"}), _GUSSET)),
    "frame": Family(
        _("Frame members"),
        "F",
        ("frame_forces",),
        (Fit("steel.member"), _COLUMN_SPLICE, _BEAM_SPLICE, _GUSSET, *_COMPOSITE),
    ),
}

MASSES = ("story_masses", "centers_of_mass")
DRIFTS = ("diaphragm_max_avg_drifts", "story_max_avg_drifts", "story_drifts")  # Those that give the torsion first.


def alternatives(kind: str) -> tuple[str, ...]:
    """The kinds of table that serve the same purpose, so that a new one replaces them all."""
    return next((own for own in (FAMILIES[SUPPORT].tables, MASSES, DRIFTS) if kind in own), (kind,))
