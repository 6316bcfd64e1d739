"""Where the catalogue, rules and explanations lie."""

import tomllib
from pathlib import Path
from typing import Any

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the data inside the package; a checkout has it at its root.
DATA = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent


def load_toml(*parts: str) -> dict[str, Any]:
    return tomllib.loads(DATA.joinpath(*parts).read_text(encoding="utf-8"))
