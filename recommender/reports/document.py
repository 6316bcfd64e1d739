"""A report before it has a format. Text, Markdown and HTML are all made from these blocks.

Every string is plain text, which the formats escape; only a Figure carries markup.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple


class Heading(NamedTuple):
    text: str
    level: int = 2


class Paragraph(NamedTuple):
    text: str


class Item(NamedTuple):
    text: str
    label: str = ""
    tone: str = ""
    """A severity or verdict, for its colour."""
    note: str = ""
    """Small print, such as the source."""


class Items(NamedTuple):
    items: Sequence[Item]
    numbered: bool = False


class Table(NamedTuple):
    rows: Sequence[Sequence[str]]
    header: Sequence[str] = ()
    """Without one, the first column names each row."""
    numeric: Sequence[int] = ()
    tones: Sequence[str] = ()
    """For each row."""


class Figure(NamedTuple):
    draw: Callable[[], str]
    """Gives SVG, and is called only by a format that can show it."""


Block = Heading | Paragraph | Items | Table | Figure


class Document(NamedTuple):
    title: str
    blocks: Sequence[Block]
    lang: str = "en"
