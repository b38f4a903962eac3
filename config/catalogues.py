"""The Persian catalogues: one for each app, and one for the pages that the apps share."""

import io
import os
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CATALOGUE = Path("locale/fa/LC_MESSAGES/django.po")


def catalogues() -> list[Path]:
    return sorted([*ROOT.glob(f"apps/*/{CATALOGUE.as_posix()}"), *ROOT.glob(f"config/{CATALOGUE.as_posix()}")])


def compile_stale_catalogues() -> None:
    """With Babel, so that no gettext tools are needed. A wheel holds only the compiled ones."""
    for source in catalogues():
        target = source.with_suffix(".mo")
        if target.exists() and target.stat().st_mtime >= source.stat().st_mtime:
            continue
        from babel.messages import mofile, pofile

        compiled = io.BytesIO()
        mofile.write_mo(compiled, pofile.read_po(io.BytesIO(source.read_bytes())))
        draft = target.with_suffix(f".{os.getpid()}.mo")
        try:
            draft.write_bytes(compiled.getvalue())
            draft.replace(target)
        except OSError:
            if not target.exists():
                raise
