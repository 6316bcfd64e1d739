"""Puts together a size and the tolerance that stands beside it as separate pieces of text."""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator

from recommender.readers.drawings.callouts import CLASSES, DEVIATION, NUMBER
from recommender.readers.drawings.labels import Label, Reading

_SIZE = re.compile(
    rf"(?:.{{0,40}}[\sØø⌀∅Φφ])?(?P<size>(?!0$){NUMBER})(?: ?{CLASSES})?(?: ?\(?{DEVIATION})?"
)
_PIECE = re.compile(rf"\(?(?:(?P<deviation>{DEVIATION})|(?P<classes>{CLASSES}))\)?")
_LOWER_LIMIT = re.compile(r"[Øø⌀∅]? ?(?P<size>[0-9]{0,4}[.,][0-9]{2,6})")
_REACH = 60  # heights of a piece: no size that it belongs to starts further off


def join_stacks(reading: Reading) -> list[Label]:
    """The labels, with each piece moved into the nearest size that it follows."""
    loose = [label for label in reading.labels if label.height]
    sizes: dict[int, list[Label]] = defaultdict(list)
    for label in sorted(loose, key=_x):
        if _SIZE.fullmatch(label.text.strip()):
            sizes[id(label.sheet)].append(label)

    stacks: dict[int, list[Label]] = defaultdict(list)
    for piece in loose:
        if _PIECE.fullmatch(piece.text.strip()) or _LOWER_LIMIT.fullmatch(piece.text.strip()):
            row, reach = sizes[id(piece.sheet)], _REACH * piece.height
            first = bisect_left(row, piece.x - reach, key=_x)
            near = row[first : bisect_right(row, piece.x + reach, key=_x)]
            reading.count_comparisons(len(near))
            if owners := list(_owners(piece, near)):
                stacks[id(min(owners, key=lambda owner: owner[0])[1])].append(piece)

    moved = {id(piece) for stack in stacks.values() for piece in stack}
    for label in loose:
        if id(label) in stacks:
            label.text = _joined(label, stacks[id(label)])
    return [label for label in reading.labels if id(label) not in moved or id(label) in stacks]


def _x(label: Label) -> float:
    return label.x


def _owners(piece: Label, sizes: list[Label]) -> Iterator[tuple[float, Label]]:
    """The sizes that the piece may belong to, each with its distance."""
    limit = _LOWER_LIMIT.fullmatch(piece.text.strip())
    for size in sizes:
        along, above = size.offset(piece)
        if size is piece or abs(above) > 1.8 * size.height or not size.runs_with(piece):
            continue
        if limit:
            belongs = above < 0 and abs(along) < size.length and _close(size, limit["size"])
        else:  # A deviation may stand over one that was read as part of the size's own line.
            belongs = 0.2 * size.length < along < size.length + 2 * size.height
        if belongs:
            yield abs(above) + abs(along - size.length) / 2, size


def _close(upper: Label, lower: str) -> bool:
    """Two limits of one size are less than a unit apart."""
    found = _LOWER_LIMIT.fullmatch(upper.text.strip())
    high, low = (float(text.replace(",", ".")) for text in (found["size"] if found else "0", lower))
    return 0 < high - low < 1


def _joined(size: Label, pieces: list[Label]) -> str:
    parts: dict[str, list[str]] = defaultdict(list)
    for piece in sorted(pieces, key=lambda piece: -size.offset(piece)[1]):
        found = _PIECE.fullmatch(piece.text.strip())
        kind = "limit" if found is None else "classes" if found["classes"] else "deviation"
        parts[kind].append(piece.text.strip(" ()Øø⌀∅"))
    head = "/".join([size.text.strip(), *parts["limit"]])
    return " ".join(filter(None, (head, "/".join(parts["classes"]), "/".join(parts["deviation"]))))
