from typing import Any

from apps.engine.text import _
from apps.imports.reading import read_uploads
from apps.jobs.registry import job_kind
from apps.jobs.running import Attempt


@job_kind("import", _("Reading the tables"))
def read(attempt: Attempt) -> dict[str, Any]:
    batch = read_uploads(attempt)
    return {"import": batch.pk, "url": batch.get_absolute_url()}
