"""The editions of the rules for special truss moment frames, and where each rule stands in them."""

from dataclasses import dataclass

from apps.engine.references import Certainty, Reference
from apps.engine.registry import Edition
from apps.engine.sheet import Sheet
from apps.engine.text import _
from apps.steel.basis import MABHAS_10_1401, Basis

EDITIONS = [
    Edition("AISC341-10", "AISC 341-10"),
    Edition("AISC341-16", "AISC 341-16"),
    Edition("AISC341-05", "AISC 341-05"),
    MABHAS_10_1401,
]
UFC = Reference("UFC 3-310-03A", "7-5e", Certainty.PUBLIC)
ENERGY_BALANCE = Reference(_("Plastic design method of Goel and Chao"), certainty=Certainty.PUBLIC)


def textbook(place: str) -> Reference:
    """An equation or a section of the chapter on these frames in a Persian textbook of plastic design."""
    return Reference(_("Plastic design textbook"), place, Certainty.READ)


@dataclass(frozen=True)
class Rules:
    edition: str
    method: str = "LRFD"

    @property
    def basis(self) -> Basis:
        return Basis("1401" if self.is_mabhas else "1392", self.method)

    @property
    def is_mabhas(self) -> bool:
        return self.edition == "1401"

    @property
    def is_2005(self) -> bool:
        return self.edition == "AISC341-05"

    @property
    def limits_on_expected_yield(self) -> bool:
        return self.edition in ("AISC341-16", "1401")

    def aisc(self, section: str = "E4", in_2005: str = "12") -> Reference:
        if self.is_2005:
            return Reference("AISC 341-05", in_2005)
        return Reference("AISC 341-16" if self.limits_on_expected_yield else "AISC 341-10", section)

    def clause(self, number: int, otherwise: Reference) -> Reference:
        """A rule that was read in a subclause of 10-3-3-4 of Mabhas 10 (1401); in another edition, `otherwise`."""
        return self.basis.mabhas_10(in_1401=f"10-3-3-4-{number}") if self.is_mabhas else otherwise

    def illegible(self, number: int, section: str, otherwise: Reference) -> Reference:
        """The same for a rule whose figures could not be read there, and are those of that section of AISC 341-16."""
        return self.aisc(section) + self.clause(number, otherwise) if self.is_mabhas else otherwise


def state_standing(sheet: Sheet) -> None:
    sheet.warn(
        _(
            "Standing in Iran: Mabhas 10 (1392) and the 4th edition of Standard 2800 do not list this system. "
            "Mabhas 10 (1401) has it in 10-3-3-4, and a public transcription of the 5th edition of Standard 2800 gives "
            "R_u = 6 and heights of at most 50, 35 and 35 m by design category. Performance-based plastic design is "
            "not a method of these codes: it needs the authority's acceptance and a nonlinear verification."
        )
    )
