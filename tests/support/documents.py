"""Reading the product's documents back."""

import io
import zipfile

import ezdxf
import openpyxl
from lxml import etree
from PIL import Image
from pypdf import PdfReader

NAMESPACES = {
    "w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "m": "http://schemas.openxmlformats.org/officeDocument/2006/math",
}


def pdf_pages(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


def word_part(docx, name="word/document.xml"):
    return etree.fromstring(zipfile.ZipFile(io.BytesIO(docx)).read(name))


def found(element, path):
    return element.xpath(path, namespaces=NAMESPACES)


def workbook(xlsx):
    return openpyxl.load_workbook(io.BytesIO(xlsx))


def sheet_rows(xlsx, title):
    heads, *rows = workbook(xlsx)[title].values
    return [dict(zip(heads, row, strict=True)) for row in rows if row[1]]


def drawings(archive):
    files = zipfile.ZipFile(io.BytesIO(archive))
    return {name: ezdxf.read(io.StringIO(files.read(name).decode())) for name in files.namelist()}


def picture(size=(60, 40), colour="red", kind="PNG", mode="RGB", **options):
    written = io.BytesIO()
    Image.new(mode, size, colour).save(written, kind, **options)
    return written.getvalue()
