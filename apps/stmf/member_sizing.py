"""Sizes the members outside the segments. Their stiffness changes their forces, so the trees are solved again."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from apps.engine.errors import Refusal
from apps.engine.inputs import Place
from apps.engine.inputs.model import ListField
from apps.engine.reading import read_quantity
from apps.engine.sizing import Stock, between, steps
from apps.engine.terms import Array
from apps.engine.units import SIZE
from apps.steel.sections import Section
from apps.steel.sizing import THICKEST_PLATE, stock_profiles
from apps.stmf.channels import FAMILIES, Part, channel_of, is_large_enough, lightest_first, pair, plate_properties
from apps.stmf.design import TAGS, Design
from apps.stmf.frame_inputs import COLUMNS, Members
from apps.stmf.members import member_sheet
from apps.stmf.trees import analyse_trees, largest_forces

PLATE_STEP = 2
FREE_ROUNDS, MOST_ROUNDS = 2, 12  # After the free rounds a member may only grow, so that the rounds end.
OUTSIDE_STEP, MOST_WIDENINGS = 50, 8
THICKNESSES, OUTSIDE_SIZES = ("t", "t_f", "t_w", "cover_t"), ("h", "b", "h_w", "b_f", "D")


def stocked_pairs(stock: Stock, families: Sequence[str], gap: float) -> list[Section]:
    pairs = (pair(name, gap) for family in families for name in stock_profiles(stock, family))
    return lightest_first(filter(is_large_enough, pairs))


def families_of(channel: Section) -> tuple[str, ...]:
    return FAMILIES["UNP" if channel.family == "UNP" else "C+MC"]


def _passing(design: Design, group: str, storey: int, section: Section, forces: Array) -> Array:
    """For each column of forces."""
    try:
        sheet, _stitches = member_sheet(design, group, storey, section, forces)
    except Refusal:
        return np.zeros(forces.shape[1], dtype=bool)
    ratios = np.broadcast_arrays(forces[0] * 0, *(verdict.ratios for verdict in sheet.verdicts.values()))
    return np.max(ratios, axis=0) <= 1


def size_members(design: Design, columns: Mapping[str, list[Any]], stock: Stock) -> dict[str, list[Any]]:
    """By group and storey, as a file gives them. `columns` are the columns as given. It changes `design.parts`."""
    parts, sized = design.parts, {group: list(raw) for group, raw in columns.items()}
    least = {group: [(part.section, 0.0) for part in parts[group]] for group in parts if group not in COLUMNS}
    for round_ in range(MOST_ROUNDS):
        largest, before = largest_forces(design, analyse_trees(design)), dict(sized)
        for group, forces in largest.items():
            if group in COLUMNS:
                sized[group] = [
                    _size_column(design, group, storey, raw, forces[:, storey, None], stock, round_ < FREE_ROUNDS)
                    for storey, raw in enumerate(sized[group])
                ]
                parts[group] = [Part.column(_read_column(group, raw)) for raw in sized[group]]
                continue
            chosen = _size_truss(design, group, least[group], forces, stock)
            names = [(channel_of(section).name, plate) for section, plate in chosen]
            parts[group] = [Part.truss(name, float(design.inputs.segment.gap), t, TAGS[group]) for name, t in names]
            sized[group] = [{"profile": name, "plate": t} if t else name for name, t in names]
            if round_ + 1 >= FREE_ROUNDS:
                least[group] = chosen
        if sized == before:
            break
    return sized


def _size_truss(
    design: Design, group: str, least: Sequence[tuple[Section, float]], forces: Array, stock: Stock
) -> list[tuple[Section, float]]:
    """The thinnest plates that pass on each storey's channel; if none do, on the next heavier channel."""
    plates = np.array([0, *steps(stock.plates[0], THICKEST_PLATE, PLATE_STEP)])
    passing: dict[str, Array] = {}  # By storey and plate: a truss member is as long in one storey as in another.

    def plates_that_pass(section: Section, storey: int) -> Array:
        if section.name not in passing:
            A, _I, Z = plate_properties(plates, float(section.h))
            shares = np.array([1 / (1 + A / float(section.A)), np.ones(len(plates)), 1 / (1 + Z / float(section.Z_3))])
            bare = (forces[:, :, None] * shares[:, None, :]).reshape(3, -1)
            passing[section.name] = _passing(design, group, 0, section, bare).reshape(-1, len(plates))
        return plates[passing[section.name][storey]]

    chosen = []
    for storey, (start, thinnest) in enumerate(least):
        found = [(start, t) for t in plates_that_pass(start, storey).tolist() if t >= thinnest]
        heavier = [] if found else stocked_pairs(stock, families_of(start), float(design.inputs.segment.gap))
        heavier = [section for section in heavier if section.A > start.A]
        others = ((section, t) for section in heavier for t in plates_that_pass(section, storey).tolist())
        chosen.append(found[0] if found else next(others, ([start, *heavier][-1], float(plates[-1]))))
    return chosen


def _read_column(group: str, raw: Any) -> Section:
    field = Members.fields[group]
    assert isinstance(field, ListField)
    section: Section = field.item.read(raw, Place(tag=field.tag))
    return section


def _size_column(
    design: Design, group: str, storey: int, raw: Any, forces: Array, stock: Stock, may_shrink: bool
) -> Any:
    def passes(trial: Any) -> bool:
        try:
            return bool(_passing(design, group, storey, _read_column(group, trial), forces)[0])
        except Refusal:
            return False

    if not isinstance(raw, Mapping):
        names = stock_profiles(stock, _read_column(group, raw).family)
        return raw if not may_shrink and passes(raw) else next(filter(passes, names), raw)
    plates, keys = between(stock.plates, most=THICKEST_PLATE), [key for key in THICKNESSES if raw.get(key)]

    def stepped(trial: Any, key: str, up: bool) -> dict[str, Any]:
        t = read_quantity(trial[key], SIZE)
        further = [own for own in (plates if up else plates[::-1]) if (own > t if up else own < t)]
        return {key: f"{further[0]:g} mm"} if further else {}

    trial, widenings = dict(raw), 0
    while not passes(trial):
        grown = {name: size for key in keys for name, size in stepped(trial, key, up=True).items()}
        if not grown and widenings < MOST_WIDENINGS:
            widenings, may_shrink = widenings + 1, True
            grown = _widened(trial, stock, group)
        if not grown:
            return raw
        trial |= grown
    for key in keys if may_shrink else ():
        while (thinner := stepped(trial, key, up=False)) and passes(trial | thinner):
            trial |= thinner
    return trial


def _widened(trial: Mapping[str, Any], stock: Stock, group: str) -> dict[str, Any]:
    """For a column that its thickest plates do not mend: larger outside sizes, or the next profile."""
    if trial.get("profile"):
        one = channel_of(_read_column(group, trial))
        names = stock_profiles(stock, one.family)
        heavier = names[names.index(one.name) + 1 :] if one.name in names else []
        return {"profile": heavier[0]} if heavier else {}
    return {key: f"{read_quantity(trial[key], SIZE) + OUTSIDE_STEP:g} mm" for key in OUTSIDE_SIZES if trial.get(key)}
