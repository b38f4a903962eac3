"""One search sizes every type. An app declares what may change in its `sizing` module; see docs/sizing.md."""

from apps.engine.sizing.declaration import (
    Alternative,
    Variable,
    has_sizing,
    register_sizing,
    round_up,
    steel_weight,
    steps,
)
from apps.engine.sizing.design import Design
from apps.engine.sizing.outcome import Change, Outcome
from apps.engine.sizing.sizer import size
from apps.engine.sizing.stock import Stock, between

__all__ = [
    "Alternative", "Change", "Design", "Outcome", "Stock", "Variable", "between", "has_sizing", "register_sizing",
    "round_up", "size", "steel_weight", "steps",
]  # fmt: skip
