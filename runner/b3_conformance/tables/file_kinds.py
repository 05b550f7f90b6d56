"""What a file is, by its first bytes and not by its name."""

import re
import zipfile
from pathlib import Path

from b3_conformance.support import files

XLSX, XLS, ODS = "an .xlsx workbook", "an .xls workbook", "an .ods workbook"
PAGE, XML, JSON, TEXT = "an HTML page", "an XML document", "JSON", "text"
ZIP, GZIP = "a zip archive, which needs unpacking", "a gzip file, which needs unpacking"
_MARKS = {
    b"\xd0\xcf\x11\xe0": XLS,
    b"\x1f\x8b": GZIP,
    b"%PDF": "a PDF document",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"Rar!": "a RAR archive, which needs unpacking",
    b"7z\xbc\xaf": "a 7z archive, which needs unpacking",
    b"PAR1": "a Parquet file",
    b"SQLite format": "an SQLite database",
}
_IN_A_ZIP = {
    "xl/workbook.xml": XLSX,
    "xl/workbook.bin": "an .xlsb workbook",
    "content.xml": ODS,
    "word/document.xml": "a Word document",
}
_PAGE = re.compile(r"(?i)<(!doctype html|html|table|body|head|meta|div)\b")


def kind_of(path: Path) -> str:
    with files.naming(path), path.open("rb") as file:
        head = file.read(4096)
    if head.startswith(b"PK\x03\x04"):
        try:
            with zipfile.ZipFile(path) as archive:
                names = set(archive.namelist())
        except (zipfile.BadZipFile, ValueError, NotImplementedError):
            return ZIP if path.suffix.lower() == ".zip" else XLSX
        return next((kind for name, kind in _IN_A_ZIP.items() if name in names), ZIP)
    if kind := next((kind for mark, kind in _MARKS.items() if head.startswith(mark)), None):
        return kind
    text = head.decode(files.marked_encoding(head) or "utf-8", "replace").lstrip("\ufeff \t\r\n")
    if text.startswith("<") and _PAGE.search(text) and "<Workbook" not in text:
        return PAGE
    if re.match(r"<(\?xml|!|[\w:]+(/?>\s*(<|$)|\s+xmlns))", text):
        return "a workbook in Excel 2003's XML" if "<Workbook" in text else XML
    return JSON if re.match(r'\{\s*["}]|\[\s*[\[{\]]', text) else TEXT
