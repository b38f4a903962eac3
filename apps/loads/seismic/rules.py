"""What an edition of Standard 2800 decides. The rest of the earthquake load is the same in both."""

from abc import ABC, abstractmethod
from typing import NamedTuple

from apps.engine.sheet import Sheet
from apps.engine.terms import Operand, Symbol, Term
from apps.engine.text import Text
from apps.loads.seismic.building import Building
from apps.loads.seismic.inputs import Direction, SeismicInputs
from apps.loads.systems import System


class Standing(NamedTuple):
    """Whether a system may be used in this building."""

    H_max: float | None  # In m.
    objections: list[Text]
    by_note: bool = False  # A note of the table gave the height.


class Rules(ABC):
    """Making one prints the site's part of the working."""

    period_cap: float
    ordinate_name: str  # Of the spectrum as the standard draws it.
    I: Symbol
    T_0: Symbol

    def __init__(self, sheet: Sheet, inputs: SeismicInputs, building: Building) -> None:
        self.sheet, self.inputs, self.building = sheet, inputs, building

    @abstractmethod
    def ordinates(self, T: Symbol, suffix: str) -> list[Symbol]:
        """The steps to the spectrum's ordinate at that period, which is the last of them."""

    @abstractmethod
    def reduced(self, ordinate: Term, R_u: Symbol) -> Term:
        """The ordinate as a share of the weight, for design."""

    @abstractmethod
    def least_coefficient(self, R_u: Symbol, axis: str) -> Symbol: ...

    @abstractmethod
    def empirical_period(self, system: System, infill: bool) -> Term: ...

    @abstractmethod
    def caps_drift_period(self) -> bool: ...

    @abstractmethod
    def redundancy(self, redundant: bool) -> Operand: ...

    @abstractmethod
    def design_shear(self, rho: Symbol, V: Symbol, reduced: Term, C_min: Symbol) -> Term: ...

    @abstractmethod
    def diaphragm_bounds(self) -> tuple[Term, Term]: ...

    @abstractmethod
    def dynamic_share(self) -> float: ...

    @abstractmethod
    def standing(self, system: System, direction: Direction) -> Standing: ...

    @abstractmethod
    def barred_irregularities(self) -> list[Text]:
        """Why the building's irregularities are not allowed, if they are not."""

    @abstractmethod
    def vertical(self) -> None:
        """Print the vertical earthquake."""
