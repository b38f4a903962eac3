"""The inputs of the three connections."""

from apps.moment_connections.inputs.flange_plates import BottomPlate, TopPlate, WebConnector, WfpInputs
from apps.moment_connections.inputs.shared import SERVICE_TO_STRENGTH, Continuity, Doubler, JointInputs, exceeds
from apps.moment_connections.inputs.welded_beam import FILLET_SETBACK, Cut, RbsInputs, ShearPlate, WufInputs

__all__ = [
    "FILLET_SETBACK", "SERVICE_TO_STRENGTH", "BottomPlate", "Continuity", "Cut", "Doubler", "JointInputs",
    "RbsInputs", "ShearPlate", "TopPlate", "WebConnector", "WfpInputs", "WufInputs", "exceeds",
]  # fmt: skip
