"""CSV, TSV and SADIE's own files."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from ..messages import DataError, Message
from .decoding import decode
from .delimited import SPACES, Row, find_separator, split

_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


@dataclass(frozen=True)
class TextFile:
    rows: Iterator[Row]
    encoding: str
    separator: str
    notices: list[Message]


def read_text(data: bytes, encoding: str = "", sadie: bool = False) -> TextFile:
    """A file's rows of cells, and how it was read. ``sadie`` marks that program's files, where tabs only align."""
    if data.startswith(_WORKBOOKS):
        raise DataError(
            "not_text", "The file is a workbook, not text. Give it the ending of its real format: .xlsx, .ods or .xls."
        )
    text, encoding, notices = decode(data, encoding)
    separator = find_separator(text)
    if sadie and separator == "\t":
        separator = SPACES
    return TextFile(split(text, separator), encoding, separator, notices)
