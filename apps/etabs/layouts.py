"""The tables that are known, by their titles and headers in every version of ETABS and in SAP2000."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache

from apps.engine.reading import plain
from apps.engine.text import Text, _


class Holds(StrEnum):
    NAME = "name"
    NUMBER = "number"
    LENGTH = "length"
    AREA = "area"
    FORCE = "force"
    MOMENT = "moment"
    STRESS = "stress"
    MASS = "mass"  # Read as its weight.


@lru_cache(maxsize=4096)
def fold(header: str) -> str:
    """Without case, spaces and separators. `Drift/` keeps its slash, since it is another column than `Drift`."""
    return re.sub(r"[\s_.\-\"']", "", plain(header)).lower()


def fold_title(title: str) -> str:
    words = re.findall(r"[a-z0-9]+", plain(title).lower())
    alike = {"maximum": "max", "average": "avg", "storey": "story", "centres": "centers"}
    return "".join(alike.get(word, word).removesuffix("s") for word in words if word not in ("over", "and", "of"))


def _either(headers: str) -> tuple[str, ...]:
    return tuple(fold(header) for header in headers.split("|") if header)


@dataclass(frozen=True)
class Column:
    holds: Holds
    headers: tuple[str, ...]  # Folded. The first that the table has is taken.


def _column(holds: Holds, headers: str) -> Column:
    return Column(holds, _either(headers))


def _names(**headers: str) -> dict[str, Column]:
    return {key: _column(Holds.NAME, own) for key, own in headers.items()}


def _numbers(holds: Holds, **headers: str) -> dict[str, Column]:
    return {key: _column(holds, own) for key, own in headers.items()}


@dataclass(frozen=True)
class Layout:
    kind: str
    titles: str  # Separated by `|`.
    columns: Mapping[str, Column]  # The first is the one whose empty cell ends the table.
    signature: str  # What an untitled table must have: `,` is "and", `|` is "or".
    never: str = ""  # Headers that show an untitled table to be another one.

    @property
    def first(self) -> str:
        return next(iter(self.columns))

    @property
    def title(self) -> Text:
        return KIND_TITLES[self.kind]

    def has_title(self, title: str) -> bool:
        folded = fold_title(title)
        if self.kind == "frame_sections" and folded.startswith(fold_title(SECTION_DEFINITIONS)):
            return not folded.endswith("reinforcing")
        return folded in map(fold_title, self.titles.split("|"))

    def may_have_title(self, title: str) -> bool:
        """Whether the headers may decide under a title that the user has added to, or has written.

        Other tables of the programs have headers like these, but none has those of member forces.
        """
        folded = fold_title(title)
        named = any(fold_title(own) in folded for own in self.titles.split("|")) and "reinforcing" not in folded
        return named or not re.search("[a-z]", folded) or self.kind in MEMBER_FORCES

    def has_signature(self, headers: Collection[str]) -> bool:
        wanted = all(any(header in headers for header in _either(part)) for part in self.signature.split(","))
        return wanted and not any(header in headers for header in _either(self.never))


SECTION_DEFINITIONS = "Frame Section Property Definitions"
SUFFIXED_CASE_HEADERS = _either("Load Case/Combo|Load")  # Their names end in Max or Min.

_STORY = "Story|Storey|Story Name"
_CASES = "Output Case|Load Case/Combo|Load"
_CASE = _names(case=_CASES, case_type="Case Type", step="Step Type") | _numbers(
    Holds.NUMBER, step_number="Step Number|StepNum"
)
_FORCES = {
    **_numbers(Holds.LENGTH, station="Station|Loc"),
    **_numbers(Holds.FORCE, P="P", V2="V2", V3="V3"),
    **_numbers(Holds.MOMENT, T="T", M2="M2", M3="M3"),
    **_names(element="Element|FrameElem"),
}
_REACTIONS = _numbers(Holds.FORCE, FX="FX|F1", FY="FY|F2", FZ="FZ|F3") | _numbers(
    Holds.MOMENT, MX="MX|M1", MY="MY|M2", MZ="MZ|M3"
)
_SUPPORT = _names(story=_STORY, label="Label|Joint Label|Point|Joint", unique_name="Unique Name")
_MAX_AVG = {"max_drift": "Max Drift|Maximum", "avg_drift": "Avg Drift|Average"}
_RATIO = _numbers(Holds.NUMBER, ratio="Ratio")
_SIZES = _numbers(
    Holds.LENGTH,
    h="t3|Total Depth|Depth|Outside Diameter|Outer Diameter|Diameter",
    b="t2|Top Flange Width|Flange Width|Total Width|Width",
    t_f="tf|Top Flange Thickness|Flange Thickness",
    t_w="tw|Web Thickness|Wall Thickness",
)


def _member_forces(member: str) -> Layout:
    return Layout(
        f"{member.lower()}_forces",
        f"Element Forces - {member}s|{member} Forces",
        _names(story=_STORY, label=f"{member}|Label", unique_name="Unique Name") | _CASE | _FORCES,
        f"{member}, {_CASES}, Station|Loc, P, V2, M3",
    )


LAYOUTS: tuple[Layout, ...] = (
    *map(_member_forces, ("Column", "Beam", "Brace")),
    Layout(
        "frame_forces",
        "Element Forces - Frames",
        _names(label="Frame", story="", unique_name="") | _CASE | _FORCES,
        f"Frame, {_CASES}, Station, P, V2, M3",
    ),
    Layout(
        "joint_reactions",
        "Joint Reactions|Support Reactions",
        _SUPPORT | _CASE | _REACTIONS,
        f"Label|Joint Label|Point|Joint, {_CASES}, FX|F1, FY|F2, FZ|F3",
    ),
    Layout(
        "joint_reactions",
        "Joint Reactions",
        _names(label="Joint", story="", unique_name="") | _CASE | _REACTIONS,
        f"Joint, {_CASES}, F1, F2, F3",
        never=f"Frame|Area|Link|Solid|{_STORY}",
    ),
    Layout("joint_design_reactions", "Joint Design Reactions|Design Reactions", _SUPPORT | _CASE | _REACTIONS, ""),
    Layout(
        "story_forces",
        "Story Forces|Story Shears",
        _names(story=_STORY)
        | _CASE
        | _names(location="Location|Loc")
        | _numbers(Holds.FORCE, P="P", VX="VX", VY="VY")
        | _numbers(Holds.MOMENT, T="T", MX="MX", MY="MY"),
        f"{_CASES}, Location|Loc, VX, VY",
    ),
    Layout(
        "story_drifts",
        "Story Drifts",
        _names(story=_STORY)
        | _CASE
        | _names(direction="Direction|Item")
        | _numbers(Holds.NUMBER, drift="Drift", drift_x="DriftX", drift_y="DriftY")
        | _names(label="Label|Point"),
        f"{_CASES}, Direction, Drift",
    ),
    Layout(
        "story_max_avg_drifts",
        "Story Max Over Avg Drifts",
        _names(story=_STORY) | _CASE | _names(direction="Direction") | _numbers(Holds.LENGTH, **_MAX_AVG) | _RATIO,
        f"{_CASES}, Direction, Max Drift, Avg Drift",
    ),
    Layout(
        "diaphragm_max_avg_drifts",
        "Diaphragm Max Over Avg Drifts",
        _names(story=_STORY)
        | _CASE
        | _names(direction="Item|Direction", diaphragm="Diaphragm")
        | _numbers(Holds.NUMBER, **_MAX_AVG)
        | _RATIO,
        f"{_CASES}, Item, Max Drift, Avg Drift",
    ),
    Layout(
        "story_masses",
        "Mass Summary by Story",
        _names(story=_STORY) | _numbers(Holds.MASS, weight_x="UX", weight_y="UY"),
        "UX, UY",
        never=f"{_CASES}|Case|Mode|Label|Point|Joint|Diaphragm|RX|RZ",
    ),
    Layout(
        "centers_of_mass",
        "Centers Of Mass And Rigidity|Center Mass Rigidity",
        _names(story=_STORY, diaphragm="Diaphragm")
        | _numbers(Holds.MASS, weight_x="Mass X", weight_y="Mass Y")
        | _numbers(Holds.LENGTH, x_cm="XCM", y_cm="YCM", x_cr="XCR", y_cr="YCR"),
        "Mass X, XCM, YCM",
    ),
    Layout(
        "stories",
        "Story Definitions|Story Data",
        _names(story=f"Name|{_STORY}") | _numbers(Holds.LENGTH, height="Height", elevation="Elevation"),
        "Height, Elevation|Master Story|Similar To",
    ),
    Layout(
        "frame_assignments",
        "Frame Assignments - Section Properties|Frame Assignments - Sections|Frame Section Assignments",
        _names(
            story=_STORY,
            label="Label|Line",
            unique_name="Unique Name",
            section="Analysis Section|AnalysisSect|Section Property",
        ),
        "Label|Line, Analysis Section|AnalysisSect|Section Property",
        never="Property Type|Pier|Spandrel",
    ),
    Layout(
        "frame_assignments",
        "Frame Section Assignments",
        _names(label="Frame", story="", unique_name="", section="AnalSect"),
        "AnalSect",
    ),
    Layout(
        "frame_sections",
        "Frame Sections|Frame Section Properties 01 - General|Frame Section Properties",
        _names(name="Name|SectionName", material="Material", shape="Shape")
        | _SIZES
        | _numbers(Holds.AREA, area="Area"),
        "Material, Shape|Total Depth|Depth|Outside Diameter, t3|Area|Web Thickness|Width|Wall Thickness",
    ),
    Layout(
        "load_combinations",
        "Load Combination Definitions|Load Combinations|Combination Definitions",
        _names(name="Name|ComboName", type="ComboType|Type", term="Load Name|Load Case/Combo|CaseName")
        | _numbers(Holds.NUMBER, factor="SF|Scale Factor"),
        "ComboType|Type, Load Name|Load Case/Combo|CaseName, SF|Scale Factor",
    ),
)
_DRIFTS = next(layout for layout in LAYOUTS if layout.kind == "story_drifts")
LAYOUTS += (Layout(_DRIFTS.kind, _DRIFTS.titles, _DRIFTS.columns, f"{_CASES}, Item, DriftX, DriftY", "Diaphragm"),)

FIRST_HEADERS = frozenset(header for layout in LAYOUTS for header in layout.columns[layout.first].headers)
KNOWN_HEADERS = frozenset(
    header for layout in LAYOUTS for column in layout.columns.values() for header in column.headers
)

MEMBER_FORCES = ("column_forces", "beam_forces", "brace_forces", "frame_forces")
REACTIONS = ("joint_reactions", "joint_design_reactions")

KIND_TITLES: dict[str, Text] = {
    "column_forces": _("Column forces"),
    "beam_forces": _("Beam forces"),
    "brace_forces": _("Brace forces"),
    "frame_forces": _("Frame forces"),
    "joint_reactions": _("Support reactions"),
    "joint_design_reactions": _("Design reactions of the supports"),
    "story_forces": _("Storey forces"),
    "story_drifts": _("Storey drifts"),
    "story_max_avg_drifts": _("Largest and mean drifts of the storeys"),
    "diaphragm_max_avg_drifts": _("Largest and mean drifts of the diaphragms"),
    "story_masses": _("Storey masses"),
    "centers_of_mass": _("Centres of mass and rigidity"),
    "stories": _("Storeys"),
    "materials": _("Materials"),
    "frame_sections": _("Frame sections"),
    "frame_assignments": _("Sections of the members"),
    "load_combinations": _("Load combinations"),
}
