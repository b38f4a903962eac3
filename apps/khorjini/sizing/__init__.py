"""Sizing of the three connection types. The beams, the column, the braces and the welding stay as they are."""

from apps.engine.sizing import register_sizing
from apps.khorjini.calculations import RIGID_TYPE1, RIGID_TYPE2, SIMPLE
from apps.khorjini.sizing.rigid import type1_alternatives, type2_alternatives
from apps.khorjini.sizing.simple import simple_alternatives

register_sizing(SIMPLE, simple_alternatives)
register_sizing(RIGID_TYPE1, type1_alternatives)
register_sizing(RIGID_TYPE2, type2_alternatives)
