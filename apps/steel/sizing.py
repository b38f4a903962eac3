"""Sizing of `steel.member`, and the choices of a section that other types share."""

from collections.abc import Iterator, Sequence
from typing import SupportsFloat

from apps.engine.errors import Refusal
from apps.engine.sizing import Alternative, Design, Stock, Variable, between, register_sizing, round_up, steel_weight
from apps.steel.calculations import MEMBER
from apps.steel.sections import Section, rolled_section
from apps.steel.sections.catalogue import family_profiles, find_profile

THICKEST_PLATE = 40  # mm. A thicker plate has a lower yield stress.


def stock_profiles(stock: Stock, family: str) -> list[str]:
    """The names of a family's profiles that the stock holds, the lightest first."""
    listed = []
    for index, name in enumerate(stock.profiles):
        try:
            listed.append(find_profile(name))
        except Refusal as refusal:
            raise Refusal(f"stock.profiles.{index}", refusal.problems[0].message) from None
    names = {profile.name for profile in [own for own in listed if own.family == family] or family_profiles(family)}
    return sorted(names, key=lambda name: (float(rolled_section(name, "", "").A), name))


def largest_leg(stock: Stock, *parts: SupportsFloat, edge: SupportsFloat | None = None) -> float:
    """The stock's largest fillet between these parts; `edge` is the thickness of the part along whose edge it runs."""
    limit = min(map(float, parts))
    if edge is not None and float(edge) > 6:
        limit = min(limit, float(edge) - 2)
    return max(between(stock.legs, most=limit), default=float(stock.legs[0]))


def section_variables(given: Design, path: str, section: Section, stock: Stock, helps: Sequence[str]) -> list[Variable]:
    """The profile within its family, and the thicknesses of the plates. Outside sizes stay."""
    plates = between(stock.plates, most=THICKEST_PLATE)
    if isinstance(given.get(path), str):
        return [Variable(path, stock_profiles(stock, section.family), helps)]
    thicknesses = [name for name in ("t", "t_f", "t_w", "cover_t") if given.get(f"{path}.{name}") is not None]
    if {"t", "t_f", "t_w"} <= set(thicknesses):
        thicknesses.remove("t")
    variables = [Variable(f"{path}.{name}", plates, helps) for name in thicknesses]
    if section.profile is not None:
        variables.insert(0, Variable(f"{path}.profile", stock_profiles(stock, section.family), helps))
    return variables


def _member(given: Design, stock: Stock) -> Iterator[Alternative]:
    section = given.inputs.section

    def keep_flanges_apart(design: Design) -> dict[str, float]:
        """A wider pair of profiles moves apart, and its cover plates widen with it."""
        if section.shape != "double_i" or given.get("section.spacing") is None:
            return {}
        spacing = given["section.spacing"]
        width = find_profile(design.get("section.profile")).b
        growth = round_up(width - spacing, 10) if width > spacing else 0
        covers = {"section.cover_b": given["section.cover_b"] + growth} if section.cover_b is not None else {}
        return {"section.spacing": spacing + growth, **covers}

    yield Alternative(
        section_variables(given, "section", section, stock, helps=["*"]),
        lambda design: steel_weight(design.inputs.section.A * design.inputs.L),
        derive=keep_flanges_apart,
    )


register_sizing(MEMBER, _member)
