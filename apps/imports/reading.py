"""From files to a draft import. Nothing that a calculation sees changes here."""

from collections.abc import Sequence
from pathlib import PureWindowsPath

from django.db import transaction

from apps.accounts.models import User
from apps.engine.errors import Refusal
from apps.engine.files import decode
from apps.engine.text import _
from apps.etabs import limits
from apps.etabs.model_text import is_model_text
from apps.etabs.reader import Reading, read_bytes
from apps.etabs.units import Units
from apps.etabs.workbook import is_workbook, require_limits
from apps.imports.building import Building
from apps.imports.families import alternatives
from apps.imports.models import Import, PackedTable, Stage, Upload
from apps.jobs import services as jobs
from apps.jobs.models import UNFINISHED, Job
from apps.jobs.running import Attempt
from apps.projects.archive import sha256
from apps.projects.models import Project
from apps.projects.storable import storable_inputs

MOST_FILES, MOST_TABLES = 20, 200


def lock(project: Project) -> None:
    """Within a transaction: changes to one project's imports and groups take turns."""
    Project.objects.select_for_update().filter(pk=project.pk).values_list("pk").get()


def require_count(files: int) -> None:
    if not 0 < files <= MOST_FILES:
        raise Refusal("file", _("Choose from 1 to {most} files, or paste a table.", most=MOST_FILES))


def start_import(project: Project, author: User, files: Sequence[tuple[str, bytes]], units: str = "") -> Job:
    """Each file is a name, empty for pasted text, and its content. The job's outcome names the draft `import`."""
    require_count(len(files))
    fallback = Units.read(units) if units else None
    waiting, readings = [], []
    for path, content in files:
        name = storable_inputs(PureWindowsPath(path).name)[-200:]
        try:
            # Pasted text is short, and a refusal at once leaves it in its box.
            if _is_model(content) or not name:
                readings.append((name, read_bytes(content, fallback)))
            else:
                waiting.append(Upload(filename=name, content=content))
        except Refusal as refusal:
            raise _in_file(name, refusal) from None
    with transaction.atomic():
        lock(project)
        if not Job.objects.filter(subject=project.job_subject, kind="import", state__in=UNFINISHED).exists():
            project.imports.filter(stage=Stage.READING).delete()  # Left by jobs that were cancelled.
        batch = Import.objects.create(project=project)
        for name, reading in readings:
            _store(batch, name, reading)
        batch.save()
        for upload in waiting:
            upload.batch = batch
            upload.save()
        return jobs.start("import", project.job_subject, author, {"import": batch.pk, "units": units})


def _is_model(content: bytes) -> bool:
    """It also refuses what is past a limit, as far as that shows without reading the tables."""
    limits.require_size(len(content))
    if is_workbook(content):
        require_limits(content)
        return False
    text = decode(content).replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff")
    limits.require_extent(text.count("\n"))
    return is_model_text(text)


def _in_file(name: str, refusal: Refusal) -> Refusal:
    problem = refusal.problems[0]
    return Refusal(problem.field, _("{group}: {label}", group=name or _("Pasted text"), label=problem.message))


def _store(batch: Import, filename: str, reading: Reading) -> None:
    if batch.tables.count() + len(reading.tables) > MOST_TABLES:
        raise Refusal("file", _("An import may hold at most {most} tables.", most=MOST_TABLES))
    for table in reading.tables:
        content = table.to_bytes()
        batch.tables.create(kind=table.kind, filename=filename, content=content, sha256=sha256(content))
    batch.passed_over += storable_inputs(reading.passed_over[:MOST_TABLES])


def read_uploads(attempt: Attempt) -> Import:
    batch = Import.objects.select_related("project").get(pk=attempt.payload["import"])
    if batch.stage != Stage.READING:
        return batch
    units = Units.read(attempt.payload["units"]) if attempt.payload["units"] else None
    uploads, readings = list(batch.uploads.defer("content")), []
    try:
        for index, upload in enumerate(uploads):
            attempt.report(index / (len(uploads) + 1), upload.filename)
            try:
                readings.append((upload.filename, read_bytes(bytes(upload.content), units)))
            except Refusal as refusal:
                raise _in_file(upload.filename, refusal) from None
        with attempt.storing():
            lock(batch.project)
            for name, reading in readings:
                _store(batch, name, reading)
            _make_draft(batch)
    except Refusal:
        batch.delete()
        raise
    return batch


def _make_draft(batch: Import) -> None:
    imports = batch.project.imports
    if earlier := imports.filter(stage=Stage.DRAFT).first() or imports.filter(stage=Stage.CURRENT).first():
        replaced = {other for kind in batch.tables.values_list("kind", flat=True) for other in alternatives(kind)}
        for table in earlier.tables.exclude(kind__in=replaced):
            is_kept = table.is_kept or earlier.stage == Stage.CURRENT
            PackedTable.objects.create(
                batch=batch,
                kind=table.kind,
                filename=table.filename,
                is_kept=is_kept,
                sha256=table.sha256,
                content=table.content,
            )
        _remember(Building(earlier), Building(batch))
    imports.filter(stage=Stage.DRAFT).delete()
    batch.uploads.all().delete()
    batch.stage = Stage.DRAFT
    batch.save()


def _remember(before: Building, after: Building) -> None:
    """A choice stands, unless the files now say something else of that combination or section."""

    def same_combination(name: str) -> bool:
        old, new = before.combinations.get(name), after.combinations.get(name)
        return not (old and new) or (old.use, old.terms) == (new.use, new.terms)

    def same_section(name: str) -> bool:
        old, new = before.guesses.get(name), after.guesses.get(name)
        return not (new and new.from_sizes) or (old is not None and old.section == new.section)

    after.batch.uses = {name: use for name, use in before.batch.uses.items() if same_combination(name)}
    after.batch.sections = {name: own for name, own in before.batch.sections.items() if same_section(name)}
    after.batch.angles = before.batch.angles
