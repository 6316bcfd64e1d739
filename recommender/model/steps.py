"""What the wizard answers."""

from typing import Literal

from recommender.model.results import (
    Result,
    Selection,
)


class Option(Result):
    value: str | float | bool
    label: str
    remaining: int | None = None
    """How many candidates this answer leaves."""


class Question(Result):
    field: str
    prompt: str
    kind: Literal["number", "flag", "choice", "choices", "text", "duty"]
    unit: str | None = None
    """The unit of a bare number, and of the bounds."""
    choices: list[Option] | None = None
    minimum: float | None = None
    maximum: float | None = None
    required: bool = False
    why: str


class Step(Result):
    question: Question | None = None
    remaining: int
    conflict: str | None = None
    selection: Selection | None = None
