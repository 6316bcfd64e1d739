"""The kinds of application field. A declaration drives validation, flags, schema and wizard."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import product
from typing import Any, ClassVar, Literal

from recommender.model import limits
from recommender.model.errors import InputError, quote
from recommender.model.quantities import read_quantity
from recommender.model.seats import Seat, read_seat
from recommender.model.wording import LANGUAGES, Quantity, messages

Role = Literal["required", "usual", "rare", "drawing"]
"""When the wizard asks: always, where it matters, or (the last two) for a house rule alone."""

_YES = frozenset({"true", "yes", "y", "1", "1.0", "x", "ja", "j", "wahr", "да", "истина"})
_NO = frozenset({"false", "no", "n", "0", "0.0", "nein", "falsch", "нет", "ложь"})
_SMALLEST = 1e-6  # Below this a value is no measurement, and formulas would overflow on it.


@dataclass(frozen=True, kw_only=True)
class Kind:
    name: ClassVar[str]
    role: Role = "rare"
    unit: str = ""
    choices: tuple[str, ...] = ()

    def read(self, value: object, name: str) -> Any:
        """The value as the application keeps it, or an InputError."""
        raise NotImplementedError

    def schema(self) -> dict[str, Any]:
        """The JSON schema of what `read` takes."""
        return {"type": "string"}


@dataclass(frozen=True, kw_only=True)
class Measure(Kind):
    """A number, or text with a unit. The bounds are our judgement of what is not absurd."""

    name = "number"
    low: float = 0
    high: float
    probes: tuple[float, ...] = ()
    """Demanding but ordinary answers, with which the wizard tries how much the field matters."""

    def read(self, value: object, name: str) -> float | str:
        if isinstance(value, str) and _token(value) in self.choices:
            return _token(value)
        try:
            number = read_quantity(value, self.unit, name)
        except InputError:
            if self.choices:
                raise _not_a_choice(name, value, self.choices) from None
            raise
        if not self.low <= number <= self.high:
            raise InputError(
                name,
                "errors.out_of_range",
                value=Quantity(number, self.unit),
                low=Quantity(self.low, self.unit),
                high=Quantity(self.high, self.unit),
            )
        return number if abs(number) >= _SMALLEST else 0.0

    def schema(self) -> dict[str, Any]:
        number = {"type": "number", "minimum": self.low, "maximum": self.high}
        return {"anyOf": [number, {"type": "string", "maxLength": limits.VALUE_CHARACTERS}]}


@dataclass(frozen=True, kw_only=True)
class Flag(Kind):
    name = "flag"

    def read(self, value: object, name: str) -> bool:
        word = quote(value).strip().casefold()
        if word not in _YES | _NO:
            raise _not_a_choice(name, value, ("true", "false"))
        return word in _YES

    def schema(self) -> dict[str, Any]:
        return {"type": "boolean"}


@dataclass(frozen=True, kw_only=True)
class Choice(Kind):
    name = "choice"
    aliases: Mapping[str, str] = field(default_factory=dict)
    """Other spellings, separated by spaces, of each choice."""

    def read(self, value: object, name: str) -> Any:
        word = _token(quote(value))
        for choice in self.choices:
            if word == choice.casefold() or word in self.aliases.get(choice, "").split():
                return choice
        # What a report prints in any language can be typed back in.
        for choice, lang in product(self.choices, LANGUAGES):
            if word == _token(messages(lang, "terms").get(f"terms.{choice}", choice)):
                return choice
        raise _not_a_choice(name, value, self.choices)

    def schema(self) -> dict[str, Any]:
        return {"type": "string", "enum": list(self.choices)}


@dataclass(frozen=True, kw_only=True)
class Several(Choice):
    """A list, or text with commas. With no choices declared, any names are taken."""

    name = "choices"

    def read(self, value: object, name: str) -> tuple[str, ...]:
        items = re.split("[,;]", value) if isinstance(value, str) else value
        if not isinstance(items, list | tuple) or not all(isinstance(i, str) for i in items):
            raise InputError(name, "errors.not_a_list", value=quote(value))
        names = dict.fromkeys(item.strip() for item in items if item.strip())
        if not self.choices:
            return tuple(map(quote, names))
        return tuple(dict.fromkeys(Choice.read(self, item, name) for item in names))

    def schema(self) -> dict[str, Any]:
        return {"type": "array", "items": super().schema() if self.choices else {"type": "string"}}


@dataclass(frozen=True, kw_only=True)
class Fit(Kind):
    name = "text"
    seat: Seat

    def read(self, value: object, name: str) -> str:
        if not isinstance(value, str):
            raise InputError(name, "errors.not_a_fit", value=quote(value))
        read_seat(value, self.seat)
        return " ".join(value.split())


def _token(text: str) -> str:
    return re.sub(r"[\s_]+", "-", text.strip().casefold())


def _not_a_choice(name: str, value: object, choices: tuple[str, ...]) -> InputError:
    return InputError(name, "errors.not_a_choice", value=quote(value), choices=choices)
