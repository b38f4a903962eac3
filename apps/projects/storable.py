"""Raw inputs from a file or a program, made fit for the database and the form."""

import math
from typing import Any

from apps.editor.structure import MOST_FORM_ROWS
from apps.engine.errors import Refusal, dotted
from apps.engine.text import _

DEEPEST = 12


def storable_inputs(raw: Any, path: str = "") -> Any:
    if path.count(".") > DEEPEST:
        raise Refusal(path, _("The inputs are nested too deeply."))
    if isinstance(raw, dict):
        return {storable_inputs(str(key)): storable_inputs(member, dotted(path, key)) for key, member in raw.items()}
    if isinstance(raw, list | tuple):
        if len(raw) > MOST_FORM_ROWS:
            raise Refusal(path, _("A form takes at most {most} rows. Import a longer table.", most=MOST_FORM_ROWS))
        return [storable_inputs(member, dotted(path, index)) for index, member in enumerate(raw)]
    if raw is None or isinstance(raw, int) or (isinstance(raw, float) and math.isfinite(raw)):
        return raw
    return str(raw).replace("\0", "").encode(errors="ignore").decode()
