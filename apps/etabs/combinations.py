"""Which of a table's cases and combinations a design should take. These are proposals, for the user to confirm."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum

import numpy as np

from apps.engine.text import Text, _
from apps.etabs.table import Table

LEAST_OVERSTRENGTH = 1.9  # Ω0 is 2 or more; an ordinary factor on the earthquake, with ρ, is at most 1.4 × 1.2.
DEEPEST_NESTING = 30

_KIND_BY_NAME = {
    "drift": r"[EQ]Q?[XY].*DRIFT.*|DRIFT[XY]?",
    "spectrum": r"\d?(?:SP?|RS|SPEC|SPECTRUM)[XY][A-Z]?(?:[-+][XY])?",
    "seismic": r"(?:EQ?|Q)[XY](?:[PN]|ALL|[-+]?E|\d)?(?:[-+][\d.]*(?:EQ?|Q)[XY])?",
    "dead": r"(?:S-?|SUPER ?)?(?:DEAD|DL?)|OW|SW|WALL",
    "live": r"[A-Z]?LIVE.?|LL?|LR|LRED[\d.]*|LROOF|LPART(?:ITION)?|SNOW",
    "wind": r"W(?:IND)?[XY]?(?:-?\d+|[PN])?",
    "other": r"E[VZ]|EQ[VZ]|N[DL]\w*[XY]|MASS.*|TEMP",
}
_MODAL = re.compile(r"(modal|mode|ritz)\b.*", re.IGNORECASE)
_FOUNDATION = re.compile(r"U?SOIL.*", re.IGNORECASE)
_AMPLIFIED = re.compile(r"Ω|omega|\bomg|\bampl|تشدید", re.IGNORECASE)
_ENVELOPE = re.compile(r"(?<![a-z])env|پوش", re.IGNORECASE)


class Use(StrEnum):
    ORDINARY = "ordinary"
    AMPLIFIED = "amplified"
    NONE = "none"


USES = {Use.ORDINARY: _("Ordinary"), Use.AMPLIFIED: _("Amplified (Ω0)"), Use.NONE: _("Not used")}


@dataclass
class Definition:
    type: str | None = None
    is_steel_strength: bool = False
    terms: list[tuple[str, float]] = field(default_factory=list)


@dataclass(frozen=True)
class Combination:
    name: str
    case_type: str | None
    steps: tuple[str, ...]  # Such as max and min. Empty for plain rows.
    rows: int
    use: Use
    reason: Text
    from_factors: bool = False  # If not, the proposal rests on a type or a name alone.
    terms: tuple[tuple[str, float], ...] = ()  # As defined, nested combinations not expanded.

    @property
    def usable(self) -> bool:
        """Mode shapes are no forces, whatever the user chooses."""
        return "mode" not in self.steps

    @property
    def formula(self) -> str:
        return " + ".join(f"{factor:g} {name}" for name, factor in self.terms).replace("+ -", "− ")


class Definitions:
    """The `load_combinations` tables of a model, if any."""

    def __init__(self, tables: Iterable[Table] = ()) -> None:
        self.by_name: dict[str, Definition] = {}
        self._kinds: dict[str, str] = {}
        self._factors: dict[str, dict[str, float]] = {}
        for table in tables:
            own: dict[str, Definition] = {}
            for row in table.rows():
                definition = own.setdefault(row["name"], Definition())
                definition.type = definition.type or row["type"]
                definition.is_steel_strength |= row.get("design") == "strength"
                if row["term"] is not None:
                    definition.terms.append((row["term"], 1.0 if row["factor"] is None else row["factor"]))
                if row.get("term_kind"):
                    self._kinds[row["term"]] = row["term_kind"]
            self.by_name |= own
        self.parts = {name for own in self.by_name.values() if own.type != "envelope" for name, _factor in own.terms}

    def kind(self, case: str) -> str | None:
        """dead, live, wind, seismic, spectrum, drift or other: as the model says, else by the customary names."""
        named = next((kind for kind, names in _KIND_BY_NAME.items() if re.fullmatch(names, case.upper())), None)
        return named if named in ("drift", "other") else self._kinds.get(case, named)

    def factors(self, name: str, depth: int = 0) -> dict[str, float]:
        """On each load case, nested combinations expanded; through an envelope, the largest."""
        if name not in self.by_name or depth > DEEPEST_NESTING:
            return {name: 1.0}
        if name not in self._factors:
            self._factors[name] = {}  # A combination that holds itself adds nothing more.
            total: dict[str, float] = {}
            for term, factor in self.by_name[name].terms:
                inner = self.factors(term, depth + 1)
                if term in self.by_name and inner and all(self.kind(case) == "spectrum" for case in inner):
                    # It scales a spectrum to the static base shear, which is no overstrength.
                    scale = max(map(abs, inner.values())) or 1.0
                    inner = {case: own / scale for case, own in inner.items()}
                for case, own in inner.items():
                    both = (total.get(case, 0.0), factor * own)
                    total[case] = max(both, key=abs) if self.by_name[name].type == "envelope" else sum(both)
            self._factors[name] = total
        return self._factors[name]

    def largest(self, name: str, *kinds: str) -> float:
        return max((abs(own) for case, own in self.factors(name).items() if self.kind(case) in kinds), default=0.0)

    def enveloped(self, name: str) -> set[str] | None:
        """What an envelope takes the extremes of, through nested envelopes. None if it is none, or scales them."""
        found: set[str] = set()
        waiting, seen = [name], {name}
        while waiting:
            own = self.by_name.get(next_name := waiting.pop())
            if own is not None and own.type == "envelope" and all(factor == 1 for _term, factor in own.terms):
                waiting += {term for term, _factor in own.terms} - seen
                seen.update(waiting)
            else:
                found.add(next_name)
        return None if name in found or not found else found


def list_combinations(table: Table, definitions: Definitions | None = None) -> list[Combination]:
    """Every case and combination of a table of results, in the file's order. In doubt, it is proposed as ordinary."""
    cases, types, steps = (table.names(key) for key in ("case", "case_type", "step"))
    definitions = definitions or Definitions()
    counts = np.bincount(cases.codes, minlength=len(cases.names))
    own_steps: dict[int, list[str]] = {}
    for pair in np.unique(cases.codes.astype(np.int64) * len(steps.names) + steps.codes).tolist():
        if step := steps.names[pair % len(steps.names)]:
            own_steps.setdefault(pair // len(steps.names), []).append(step)
    proposer = _Proposer(definitions, {name for name in cases.names if name})
    combinations = []
    for code, row in zip(*np.unique(cases.codes, return_index=True), strict=True):
        if name := cases.names[code]:
            own = tuple(own_steps.get(code, ()))
            defined = definitions.by_name.get(name)
            use, reason = proposer.propose(name, types[row], own)
            terms = tuple(defined.terms) if defined else ()
            combinations.append(Combination(name, types[row], own, int(counts[code]), use, reason, bool(terms), terms))
    return combinations


def proposed_uses(combinations: Iterable[Combination], confirmed: Mapping[str, str] | None = None) -> dict[str, Use]:
    """By name. What the user confirmed in an earlier import stands."""
    return {own.name: Use((confirmed or {}).get(own.name, own.use)) for own in combinations}


class _Proposer:
    def __init__(self, definitions: Definitions, present: set[str]) -> None:
        self.definitions, self.present = definitions, present
        self.has_strength = any(
            definitions.largest(name, "dead") > 1.15 for name in present & definitions.by_name.keys()
        )

    def propose(self, name: str, case_type: str | None, steps: tuple[str, ...]) -> tuple[Use, Text]:
        definitions = self.definitions
        is_combination = (case_type or "").lower().startswith("comb")
        if "mode" in steps or (not is_combination and name not in definitions.by_name and _MODAL.fullmatch(name)):
            return Use.NONE, _("A mode shape, not a load.")
        if name in definitions.by_name and definitions.by_name[name].terms:
            return self._by_factors(name)
        unstepped = re.sub(r" \d+$", "", name)
        is_term = unstepped in definitions.parts and unstepped not in definitions.by_name
        if not is_combination and (case_type or is_term):
            return Use.NONE, _("A single load case, not a combination.")
        if not is_combination and definitions.kind(unstepped):
            return Use.NONE, _("By its name, a single load case.")
        if _FOUNDATION.fullmatch(name):
            return Use.NONE, _("By its name, a combination for the soil and the foundation.")
        if _AMPLIFIED.search(name):
            return Use.AMPLIFIED, _("By its name, amplified. Its factors are not in the files.")
        if _ENVELOPE.search(name):
            return Use.ORDINARY, _("By its name, an envelope. If its own combinations are all here, leave it out.")
        return Use.ORDINARY, _("Its factors are not in the files. Confirm that it is for strength, and not amplified.")

    def _by_factors(self, name: str) -> tuple[Use, Text]:
        definitions = self.definitions
        own, enveloped = definitions.by_name[name], definitions.enveloped(name)
        if enveloped is not None and enveloped <= self.present:
            return Use.NONE, _("An envelope whose own combinations are here, with concurrent forces.")
        if own.type == "envelope":
            members = enveloped or {term for term, _factor in own.terms}
            if all(definitions.largest(member, "seismic", "spectrum") >= LEAST_OVERSTRENGTH for member in members):
                return Use.AMPLIFIED, _("An envelope of amplified combinations.")
            return Use.ORDINARY, _("An envelope whose own combinations are not all here.")
        factors = definitions.factors(name)
        dead, earthquake = definitions.largest(name, "dead"), definitions.largest(name, "seismic", "spectrum")
        if not own.is_steel_strength:
            if name in definitions.parts and dead < 0.5 and all(map(definitions.kind, factors)):
                return Use.NONE, _("Only a part of other combinations.")
            if definitions.largest(name, "drift"):
                return Use.NONE, _("It holds an earthquake that is meant for drift only.")
            if self.has_strength and dead == 1 and all(abs(factor) <= 1 for factor in factors.values()):
                return Use.NONE, _("A service combination: no factor is above 1.")
        if earthquake >= LEAST_OVERSTRENGTH:
            return Use.AMPLIFIED, _("The earthquake's factor is {factor}.", factor=earthquake)
        if earthquake:
            return Use.ORDINARY, _("The earthquake's factor is {factor}.", factor=earthquake)
        return Use.ORDINARY, _("No earthquake was recognised among its terms.")
