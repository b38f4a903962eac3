"""Pages bound as a PDF file, with their fonts, pictures, links and bookmarks."""

import io
from collections.abc import Iterable, Sequence
from typing import Any

import pydyf
from PIL import Image

from apps.reports.paper.flow import LEFT, PAGE_HEIGHT, PAGE_WIDTH, WIDTH, Mark
from apps.reports.paper.fonts import Glyphs, add, embed, glyphs_in, stream
from apps.reports.paper.ink import INK, rgb
from apps.reports.paper.pictures import VEILS, image_name


def _string(text: str) -> str:
    """In hexadecimal, where no character has a meaning."""
    return f"<feff{text.encode('utf-16-be').hex()}>"


class Binder:
    def __init__(self, width: float = PAGE_WIDTH, height: float = PAGE_HEIGHT, on_every_page: str = "") -> None:
        self.pdf, self.height = pydyf.PDF(), height
        self.pages: list[pydyf.Dictionary] = []
        self._size = pydyf.Array([0, 0, width, height])
        self._resources = pydyf.Dictionary()
        self._glyphs: Glyphs = {}
        self._fresh = [on_every_page]  # Operators whose glyphs are not yet counted.
        self._shared = add(self.pdf, self._content(on_every_page))
        add(self.pdf, self._resources)

    def _content(self, ops: str) -> pydyf.Stream:
        return stream(f"q 1 0 0 -1 0 {self.height:.2f} cm {rgb(INK)} rg {rgb(INK)} RG\n{ops}Q\n".encode())

    def add_page(self, fresh: str, stored: str = "") -> None:
        """The glyphs of what was `stored` must be given to `use`."""
        self._fresh.append(fresh)
        contents = pydyf.Array([add(self.pdf, self._content(fresh + stored)), self._shared])
        page = {"Type": "/Page", "Parent": self.pdf.pages.reference, "MediaBox": self._size, "Contents": contents}
        self.pages.append(pydyf.Dictionary({**page, "Resources": self._resources.reference}))
        self.pdf.add_page(self.pages[-1])

    def use(self, glyphs: Glyphs) -> None:
        for key, own in glyphs.items():
            self._glyphs.setdefault(key, {}).update(own)

    def _destination(self, mark: Mark) -> pydyf.Array:
        return pydyf.Array([self.pages[mark.page].reference, "/XYZ", "null", self.height - mark.y + 8, "null"])

    def link(self, page: int, y: float, height: float, to: Mark) -> None:
        area = pydyf.Array([LEFT, self.height - y - height, LEFT + WIDTH, self.height - y])
        link = {"Type": "/Annot", "Subtype": "/Link", "Rect": area, "Border": "[0 0 0]", "Dest": self._destination(to)}
        self.pages[page].setdefault("Annots", pydyf.Array()).append(add(self.pdf, pydyf.Dictionary(link)))

    def bookmark(self, marks: Sequence[Mark]) -> None:
        """Only the chapters show at first."""
        root = pydyf.Dictionary({"Type": "/Outlines"})
        self.pdf.catalog.update(Outlines=add(self.pdf, root), PageMode="/UseOutlines")
        trail, youngest = [(0, root)], dict[int, pydyf.Dictionary]()
        for mark in marks:
            while trail[-1][0] >= mark.level:
                trail.pop()
            parent = trail[-1][1]
            item = pydyf.Dictionary({"Title": _string(mark.title), "Dest": self._destination(mark)})
            item["Parent"], parent["Last"] = parent.reference, add(self.pdf, item)
            if (elder := youngest.get(parent.number)) is not None:
                elder["Next"], item["Prev"] = item.reference, elder.reference
            parent.setdefault("First", item.reference)
            parent["Count"] = parent.get("Count", 0) + (1 if parent is root else -1)
            youngest[parent.number] = item
            trail.append((mark.level, item))

    def describe(self, language: str, **details: str) -> None:
        self.pdf.info.update({name: _string(text) for name, text in details.items()})
        direction = "/R2L" if language == "fa" else "/L2R"
        self.pdf.catalog.update(
            Lang=f"({language})", ViewerPreferences=f"<</Direction {direction} /DisplayDocTitle true>>"
        )

    def _image(self, jpeg: bytes) -> bytes:
        width, height = Image.open(io.BytesIO(jpeg)).size
        entries: dict[str, Any] = {"Type": "/XObject", "Subtype": "/Image", "Width": width, "Height": height}
        entries |= {"ColorSpace": "/DeviceRGB", "BitsPerComponent": 8, "Filter": "/DCTDecode"}
        return add(self.pdf, pydyf.Stream([jpeg], entries))

    def finish(self, jpegs: Iterable[bytes] = ()) -> bytes:
        self.use(glyphs_in(self._fresh))
        self._resources.update(
            Font=pydyf.Dictionary({key: embed(self.pdf, key, own) for key, own in sorted(self._glyphs.items())}),
            XObject=pydyf.Dictionary({image_name(jpeg): self._image(jpeg) for jpeg in dict.fromkeys(jpegs) if jpeg}),
            ExtGState=pydyf.Dictionary({name: f"<</ca {opacity}>>" for name, opacity in VEILS.items()}),
        )
        written = io.BytesIO()
        self.pdf.write(written, identifier=True)
        return written.getvalue()
