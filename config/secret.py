"""The secret key of an installation that was given none."""

import os
import secrets
from pathlib import Path


def stored_secret_key(data_dir: Path) -> str:
    path = data_dir / "secret_key"
    try:
        if not path.exists():
            data_dir.mkdir(mode=0o700, parents=True, exist_ok=True)
            draft = data_dir / f"secret_key.{os.getpid()}"
            draft.touch(mode=0o600)
            draft.write_text(secrets.token_urlsafe(50))
            # A link fails if another process got there first, and both then read the same key.
            try:
                os.link(draft, path)
            except OSError:
                if not path.exists():
                    draft.replace(path)
            draft.unlink(missing_ok=True)
        return path.read_text()
    except OSError:
        return secrets.token_urlsafe(50)  # `calculate` needs no data folder, and the server says so when it lacks one.
