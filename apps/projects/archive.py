"""A project as one versioned file: a zip of `content.json`, the files that it names, and a manifest of their hashes."""

import hashlib
import io
import json
import zipfile
import zlib
from dataclasses import dataclass, field
from typing import Any

from apps.engine import VERSION
from apps.engine.errors import Refusal
from apps.engine.text import Text, _

FORMAT, FORMAT_VERSION, EXTENSION = "mohaseb-project", 1, "mohaseb"
LARGEST_MB, LARGEST_UNPACKED_MB, LARGEST_CONTENT_MB, MOST_FILES = 300, 600, 50, 5000
MANIFEST, CONTENT = "manifest.json", "content.json"


def sha256(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def canonical(data: Any) -> bytes:
    return json.dumps(data, sort_keys=True, separators=(",", ":"), allow_nan=False).encode()


@dataclass
class Archive:
    content: dict[str, Any] = field(default_factory=dict)
    files: dict[str, bytes] = field(default_factory=dict)  # By their hashes, so that `content` pins their bytes.

    def add_file(self, data: bytes | memoryview) -> str:
        self.files[name := sha256(bytes(data))] = bytes(data)
        return name

    def file(self, name: object) -> bytes:
        if name not in self.files:
            raise damaged(_("a part that it names is missing."))
        return self.files[str(name)]

    def to_bytes(self) -> bytes:
        members = {CONTENT: canonical(self.content), **{f"files/{name}": data for name, data in self.files.items()}}
        hashes = {name: sha256(data) for name, data in members.items()}
        manifest = {"format": FORMAT, "version": FORMAT_VERSION, "product_version": VERSION, "sha256": hashes}
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, data in {MANIFEST: canonical(manifest), **members}.items():
                archive.writestr(name, data)
        return packed.getvalue()

    @classmethod
    def from_bytes(cls, data: bytes) -> "Archive":
        if len(data) > LARGEST_MB * 2**20:
            raise Refusal("file", _("The file is larger than {limit} MB.", limit=LARGEST_MB))
        members = _unzip(data)
        manifest = _table(members.pop(MANIFEST, b"{}"))
        if manifest.get("format") != FORMAT:
            raise Refusal("file", _("This is not a Mohaseb project file."))
        if manifest.get("version") != FORMAT_VERSION:
            raise Refusal("file", _("The file was made by a later release of Mohaseb. Upgrade to open it."))
        listed, found = manifest.get("sha256"), {name: sha256(member) for name, member in members.items()}
        if not isinstance(listed, dict) or CONTENT not in listed:
            raise damaged(_("its manifest cannot be read."))
        for name in sorted(listed.keys() | found.keys()):
            if listed.get(name) != found.get(name) or name not in (CONTENT, f"files/{found.get(name)}"):
                raise Refusal("file", _("The file has been altered: {part} is not as it was exported.", part=name[:40]))
        content = _table(members.pop(CONTENT))
        return cls(content, {name.removeprefix("files/"): member for name, member in members.items()})


def damaged(cause: Text) -> Refusal:
    return Refusal("file", _("The file is damaged: {cause}", cause=cause))


def _unzip(data: bytes) -> dict[str, bytes]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            entries = archive.infolist()
            text = max((entry.file_size for entry in entries if entry.filename in (MANIFEST, CONTENT)), default=0)
            whole = sum(entry.file_size for entry in entries)
            if len(entries) > MOST_FILES or whole > LARGEST_UNPACKED_MB * 2**20 or text > LARGEST_CONTENT_MB * 2**20:
                raise Refusal("file", _("Unpacked, the file would be too large, or hold too many parts."))
            if any(entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for entry in entries):
                raise Refusal("file", _("This is not a Mohaseb project file."))
            # Read by its stated size, which a part that swells beyond it then fails to match.
            return {entry.filename: archive.open(entry).read(entry.file_size + 1) for entry in entries}
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, RuntimeError, OverflowError):
        if data[:2] != b"PK":
            raise Refusal("file", _("This is not a Mohaseb project file.")) from None
        raise damaged(_("it is cut short, or its bytes have changed.")) from None


def _no_constant(name: str) -> None:
    raise ValueError(name)


def _table(data: bytes) -> dict[str, Any]:
    try:
        table = json.loads(data, parse_constant=_no_constant)
    except (ValueError, RecursionError):
        table = None
    if not isinstance(table, dict):
        raise damaged(_("its contents cannot be read."))
    return table
