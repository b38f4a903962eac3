"""The confirmed import and the groups, in a project file."""

import io
import zipfile
import zlib
from typing import Any

import numpy as np

from apps.etabs import limits
from apps.etabs.layouts import KIND_TITLES
from apps.etabs.table import SKIP_REASONS, Names, Table
from apps.imports.families import FAMILIES
from apps.imports.models import Group, Import, PackedTable, Stage
from apps.imports.reading import MOST_TABLES
from apps.imports.services import CHANGES, settle
from apps.imports.typed import checked_section
from apps.projects.archive import Archive, sha256
from apps.projects.models import Project
from apps.projects.storable import storable_inputs
from apps.projects.transfer import MOST_CALCULATIONS, Arrival, Section, save_checked

CHOICES = ("passed_over", "uses", "sections", "angles", "changes")


def dump(project: Project, archive: Archive) -> Any:
    if (batch := project.imports.filter(stage=Stage.CURRENT).first()) is None:
        return None
    tables = [
        {"filename": own.filename, "is_kept": own.is_kept, "file": archive.add_file(own.content)}
        for own in batch.tables.all()
    ]
    groups = list(project.groups.values("id", "family", "name", "members", "section"))
    return {**{name: getattr(batch, name) for name in CHOICES}, "tables": tables, "groups": groups}


def load(arrival: Arrival, data: Any) -> None:
    if data is None:
        return
    _require(len(data["tables"]) <= MOST_TABLES and len(data["groups"]) <= MOST_CALCULATIONS)
    batch = Import.objects.create(project=arrival.project, stage=Stage.CURRENT)
    for own in data["tables"]:
        content = arrival.archive.file(own["file"])
        table = PackedTable(batch=batch, kind=_checked_table(content).kind, content=content, sha256=sha256(content))
        table.filename, table.is_kept = _text(own["filename"]), own["is_kept"] is True
        save_checked(table)
    batch.passed_over = [_text(title) for title in data["passed_over"]]
    batch.uses, batch.sections, batch.angles = (
        {_text(name): own for name, own in data[key].items()} for key in ("uses", "sections", "angles")
    )
    batch.changes = [[change, family, _text(story), _text(label)] for change, family, story, label in data["changes"]]
    _require(all(change in CHANGES and family in FAMILIES for change, family, *_member in batch.changes))
    settle(batch)
    batch.save()
    for own in data["groups"]:
        group = Group(project=arrival.project, family=own["family"], name=_text(own["name"]))
        group.members = [[_text(story), _text(label)] for story, label in own["members"]]
        group.section = checked_section(storable_inputs(own["section"]))
        save_checked(group)
        arrival.ids.setdefault("group", {})[own["id"]] = group.pk


def _require(holds: object) -> None:
    if not holds:
        raise ValueError("not an import")


def _text(value: Any) -> str:
    _require(isinstance(value, str) and value == storable_inputs(value))
    return str(value)


def _checked_table(content: bytes) -> Table:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as packed:
            # Tables are packed without compression, so none can swell.
            _require(all(entry.compress_type == zipfile.ZIP_STORED for entry in packed.infolist()))
            _require(sum(entry.file_size for entry in packed.infolist()) <= len(content))
        table = Table.from_bytes(content)
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, MemoryError, RuntimeError):
        raise ValueError("not a table") from None
    _require(table.kind in KIND_TITLES and table.columns and 0 < len(table) <= limits.MOST_ROWS)
    _require(all(own.reason in SKIP_REASONS and type(own.count) is type(own.first_row) is int for own in table.skipped))
    for text in (table.sheet, *table.units.values()):
        _text(text)
    for column in table.columns.values():
        if isinstance(column, Names):
            codes = column.codes
            _require(codes.dtype.kind == "i" and codes.shape == (len(table),))
            _require(codes.min() >= 0 and codes.max() < len(column.names))
            _require(all(name is None or _text(name) == name for name in column.names))
        else:
            _require(column.dtype == np.float64 and column.shape == (len(table),) and not np.isinf(column).any())
    # A column that is absent reads as blank, but these are asked for by name.
    needed = {"stories": ("story", "height", "elevation"), "frame_assignments": ("story", "label", "section")}
    _require(set(needed.get(table.kind, ())) <= table.columns.keys())
    return table


SECTION = Section(dump, load)
