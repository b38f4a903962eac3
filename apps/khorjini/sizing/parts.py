"""The parts that the connection types share: what may change in each, and its volume in mm³."""

import math
from collections.abc import Iterator, Sequence
from typing import Any, SupportsFloat

from apps.engine.sizing import Design, Stock, Variable, between, round_up, steps
from apps.khorjini.details import strap_radii
from apps.khorjini.inputs.common import JointInputs

MOST_TRIALS = 400

# In mm.
THINNEST = 8
STEP = 10
LONGEST = 2000


class Choices:
    """Makes the variables of one joint from the stock."""

    def __init__(self, given: Design, stock: Stock) -> None:
        self.given, self.stock = given, stock
        self.inputs: JointInputs = given.inputs
        beam = self.inputs.beam
        self.d, self.b_f, self.t_f, self.t_w = map(float, (beam.h, beam.b_f, beam.t_f, beam.t_w))
        self.width = float(self.inputs.column.b) + 2 * self.b_f  # Over both beams.

    def plates(self, least: SupportsFloat = 0) -> list[float]:
        """If the stock has none so thick, its thickest, so that the checks can say what is lacking."""
        return between(self.stock.plates, max(float(least), THINNEST)) or [float(self.stock.plates[-1])]

    def thickness(self, paths: str | Sequence[str], *helps: str, least: SupportsFloat = 0) -> Variable:
        return Variable(paths, self.plates(least), helps)

    def leg(self, path: str, *helps: str, most: SupportsFloat = math.inf) -> Variable:
        legs = between(self.stock.legs, 0, most) or [float(self.stock.legs[0])]
        return Variable(path, legs, (*helps, "weld_size"))

    def length(self, path: str, *helps: str, least: SupportsFloat = 50, most: SupportsFloat = LONGEST) -> Variable:
        return Variable(path, steps(least, max(float(most), round_up(least, STEP)), STEP), helps)

    def straps(self) -> dict[str, Any]:
        """The smallest that the rules allow. A spacing that passes is kept."""
        settings = {"straps.b": round_up(self.b_f, STEP), "straps.t": self.plates(self.t_f)[0]}
        widest = strap_radii(self.inputs) * float(self.inputs.beam.r_2)
        if self.given["straps.spacing"] > widest:
            settings["straps.spacing"] = widest // STEP * STEP
        return settings

    def column_plate(self) -> Iterator[Variable]:
        if (plate := self.inputs.column_plate) is None:
            return
        spacing, column = float(plate.spacing), self.inputs.column
        # It may be the wall that the column's own thickness describes.
        least = min(float(plate.t), float(column.t))
        yield self.thickness("column_plate.t", "column_plate_s*", "column_panel", "weld_size", least=least)
        yield self.leg("column_plate.a", "column_plate_weld")
        yield self.length("column_plate.h", "column_plate_*", least=2 * spacing + self.d)
        if self.given.get("column.A_v") is None:  # A stated area may count on the plate's width.
            yield self.length("column_plate.w", "column_panel", least=spacing, most=max(column.d, plate.w, key=float))
        elif float(plate.w) < spacing:
            yield Variable("column_plate.w", [round_up(spacing, STEP)])

    def beam_weld(self) -> Iterator[Variable]:
        if self.inputs.beam.shape == "plate_girder":
            yield self.leg("beam_weld", "beam_weld", most=min(self.t_w, self.t_f))

    def braces(self) -> Iterator[Variable]:
        if self.given.get("braces") is None:
            return
        yield self.thickness("braces.Gx.t", "Gx_shear_*", "weld_size")
        yield self.thickness("braces.Tx.t", "Tx_shear", "Tx_bending", "weld_size")
        yield self.thickness("braces.ribs.t", "rib_slenderness")
        yield self.leg("braces.Gx.a", "Gx_weld")
        yield self.leg("braces.Tx.a", "Tx_weld", "Gx_width", most=self.t_f)
        # Gx only grows: the braces' own joints, which are not checked, need the room that was given.
        yield self.length("braces.Gx.L", "Gx_weld", "Gx_shear_vertical", least=self.given["braces.Gx.L"])
        yield self.length("braces.Gx.b", "Gx_width", "Gx_shear_horizontal", least=self.given["braces.Gx.b"])
        yield self.length("braces.Tx.L", "Tx_*")

    def shared_volume(self, design: Design) -> float:
        volume = 4 * self.width * design["straps.b"] * design["straps.t"] + self.d * 4 * design["beam_weld"] ** 2
        volume += (
            2
            * design["column_plate.h"]
            * (design["column_plate.w"] * design["column_plate.t"] + design["column_plate.a"] ** 2)
        )
        if design.get("braces") is not None:
            volume += design["braces.Gx.L"] * (
                design["braces.Gx.b"] * design["braces.Gx.t"] + design["braces.Gx.a"] ** 2
            )
            volume += 2 * design["braces.Tx.L"] * (self.width * design["braces.Tx.t"] + 2 * design["braces.Tx.a"] ** 2)
            volume += 4 * design["braces.ribs.b"] ** 2 * design["braces.ribs.t"]
        return volume
