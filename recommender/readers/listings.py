"""Reads whatever an audit is given: parts lists, drawings or rows."""

import os
from collections.abc import Iterable, Mapping
from typing import Any

from recommender.model import limits
from recommender.model.errors import InputError, quote
from recommender.model.listing import Listing
from recommender.products.catalogue import Catalogue
from recommender.readers.drawings import is_drawing, read_drawing
from recommender.readers.files import read_bytes
from recommender.readers.parts_lists import read_parts_list, read_rows


def read_listing(data: bytes, name: str, catalogue: Catalogue) -> Listing:
    if is_drawing(data, name):
        return read_drawing(data, name, catalogue)
    return read_parts_list(data, name)


def read_listings(source: object, catalogue: Catalogue) -> list[Listing]:
    """A string alone is a path; in a list it is a row, and only a Path is a path."""
    if isinstance(source, str | os.PathLike):
        paths: list[Any] = [source]
    elif isinstance(source, Iterable) and not isinstance(source, Mapping | bytes):
        paths = list(source)
        if not paths or not all(isinstance(path, os.PathLike) for path in paths):
            return [read_rows(paths)]
    else:
        raise InputError("rows", "errors.not_a_path", value=quote(source))
    names = (os.fspath(path) for path in paths)
    return [read_listing(read_bytes(name, limits.FILE_BYTES), name, catalogue) for name in names]
