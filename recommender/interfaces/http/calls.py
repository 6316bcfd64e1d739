"""One request, held against what its route takes."""

from collections.abc import Callable, Mapping
from typing import Any

from anyio import to_thread
from pydantic import BaseModel
from starlette.requests import Request
from starlette.responses import Response

from recommender.interfaces.http.bodies import parse_json, read_bytes
from recommender.interfaces.http.operations import WORDING, Operation, Schema
from recommender.interfaces.http.refusals import found_in
from recommender.interfaces.http.settings import Settings
from recommender.interfaces.loading import wording_for
from recommender.model import limits
from recommender.model.errors import InputError, quote, unknown_name
from recommender.model.wording import Wording


class Call:
    def __init__(self, request: Request, operation: Operation) -> None:
        self.request, self.operation = request, operation
        self.settings: Settings = request.app.state.settings
        self.query: dict[str, Any] = {}
        self.body: dict[str, Any] = {}
        schemas = {**operation.query, **WORDING}
        with found_in("query"):
            self._choose_wording(request.query_params)
            for name in request.query_params:
                values = request.query_params.getlist(name)
                is_list = schemas.get(name, {}).get("type") == "array"
                if len(values) > 1 and not is_list:
                    raise InputError(quote(name), "errors.given_twice")
                self.query[name] = values if is_list else values[0]
            self._check(self.query, schemas)

    @property
    def wording(self) -> Wording:
        return wording_of(self.request)

    @property
    def format(self) -> str:
        return str(self.query.get("format", "json"))

    def take(self, body: object) -> None:
        with found_in("body"):
            if not isinstance(body, dict):
                raise InputError("body", "errors.not_a_table", value=quote(body))
            self._choose_wording(body)
            self._check(body, {**self.operation.body, **WORDING})
        self.body = body

    def _choose_wording(self, given: Mapping[str, Any]) -> None:
        """First of all, so that any other fault is told in the right language."""
        lang, units = self.wording.lang, self.wording.units
        self.request.state.wording = wording_for(given.get("lang", lang), given.get("units", units))

    def _check(self, given: Mapping[str, Any], schemas: Mapping[str, Schema]) -> None:
        """Names, choices and text. All else is for the engine, which knows the reasons."""
        for name, value in given.items():
            if name not in schemas:
                raise unknown_name(name, schemas)
            choices = schemas[name].get("enum")
            if choices and value not in choices:
                raise InputError(name, "errors.not_a_choice", value=quote(value), choices=choices)
            if schemas[name].get("type") == "string" and not isinstance(value, str):
                raise InputError(name, "readers.not_text", value=quote(value))
        for name in self.operation.required:
            if name in schemas and name not in given:
                raise InputError(name, "errors.missing")


def wording_of(request: Request) -> Wording:
    """What the request has asked for so far, or else the server's own."""
    settings: Settings = request.app.state.settings
    chosen: Wording | None = getattr(request.state, "wording", None)
    return chosen or wording_for(settings.lang, settings.units)


async def answer(
    request: Request, operation: Operation, respond: Callable[[Call], Response]
) -> Response:
    """Reads the request, and works the answer out in a thread, so that others go on meanwhile."""
    call = Call(request, operation)
    body = await read_bytes(request, limits.REQUEST_BYTES) if operation.body else None

    def work() -> Response:
        if body is not None:
            call.take(parse_json(body, ["body"]))
        return respond(call)

    return await to_thread.run_sync(work, limiter=request.app.state.threads)


def as_json(result: BaseModel, status: int = 200) -> Response:
    return Response(result.model_dump_json(), status, media_type="application/json")
