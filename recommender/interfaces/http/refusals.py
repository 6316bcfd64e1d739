"""The one shape in which a request is refused."""

from collections.abc import Iterator
from contextlib import contextmanager

from pydantic import BaseModel, Field

from recommender.model.errors import InputError
from recommender.model.wording import Phrase, Wording

Location = list[str | int]


class Fault(BaseModel):
    loc: Location = Field(description="The way to the fault: body, query or path, then names.")
    field: str = Field(description="The field, parameter or file at fault.")
    msg: str = Field(description="What is wrong, in the requested language.")
    type: str = Field(description="The kind of fault, the same in every language.")


class Faults(BaseModel):
    """Why the request was refused. The first fault that is met ends the reading."""

    detail: list[Fault]


class Refusal(Exception):
    """An InputError, with its status and its place in the request."""

    def __init__(self, status: int, loc: Location, error: InputError) -> None:
        super().__init__(status, loc, error)
        self.status, self.loc, self.error = status, loc, error

    def faults(self, wording: Wording) -> Faults:
        error = self.error
        fault = Fault(
            loc=self.loc, field=error.field, msg=error.text(wording), type=error.problem.key
        )
        return Faults(detail=[fault])


@contextmanager
def found_in(*table: str, beside: tuple[str, ...] = ()) -> Iterator[None]:
    """Places an InputError inside `table`, or next to it if its field is among `beside`."""
    try:
        yield
    except InputError as error:
        is_outer = error.field in (*beside, table[-1]) and error.problem.key != _UNKNOWN
        loc = [*(table[:-1] if is_outer else table), *_way_to(error)]
        raise Refusal(422, loc, error) from None


_UNKNOWN = "errors.unknown_name"


def _way_to(error: InputError) -> Location:
    match error.places:
        case (Phrase(key="errors.duty_step", params={"number": int(number)}), *_):
            return ["duty", number - 1, error.field]
        case ("makers", *_):
            return ["makers"]
    return [error.field]
