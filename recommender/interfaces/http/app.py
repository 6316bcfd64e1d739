"""Puts the ASGI app together."""

from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from anyio import CapacityLimiter
from fastapi import FastAPI, Request, Response
from starlette.exceptions import HTTPException
from starlette.middleware.cors import CORSMiddleware

from recommender.interfaces.http import openapi, routes
from recommender.interfaces.http.calls import Call, as_json, wording_of
from recommender.interfaces.http.headers import SecurityHeaders
from recommender.interfaces.http.operations import PLAIN
from recommender.interfaces.http.page import router as page_router
from recommender.interfaces.http.refusals import Refusal
from recommender.interfaces.http.settings import checked_settings
from recommender.interfaces.loading import Files
from recommender.model import limits
from recommender.model.errors import InputError
from recommender.model.resources import VERSION

_THREADS = 8
"""They share one core. There are several so that a slow request does not stop the quick ones."""


class _Api(FastAPI):
    def openapi(self) -> dict[str, Any]:
        document = super().openapi()
        document["components"]["schemas"]["Application"] = openapi.application_schema()
        return document


def create_app(
    *,
    catalogue: Files = None,
    rules: Files = None,
    engine: str | None = None,
    allow_origins: Iterable[str] = (),
    lang: str = "en",
    units: str = "metric",
) -> FastAPI:
    """The API and the page, to be served alone or mounted under any prefix.

    `lang` and `units` hold for requests that name none. A bad file raises InputError.
    """
    settings = checked_settings(catalogue, rules, engine, allow_origins, lang, units)
    app = _Api(
        title="Bearing recommender",
        version=VERSION,
        description=openapi.DESCRIPTION,
        # FastAPI's two viewers load their scripts from another site.
        docs_url=None,
        redoc_url=None,
        exception_handlers={Refusal: _refuse, 404: _no_route, 405: _no_route},
    )
    app.state.settings = settings
    app.state.threads = CapacityLimiter(_THREADS)
    app.state.long_audits = CapacityLimiter(limits.LONG_AUDITS_RUNNING)
    app.include_router(routes.router)
    app.include_router(page_router)
    if settings.allow_origins:
        app.add_middleware(
            CORSMiddleware, allow_origins=settings.allow_origins, allow_methods=["GET", "POST"]
        )
    app.add_middleware(SecurityHeaders)
    return app


async def _refuse(request: Request, refusal: Refusal) -> Response:
    response = as_json(refusal.faults(wording_of(request)), refusal.status)
    if refusal.status == 503:
        response.headers["Retry-After"] = "30"
    return response


async def _no_route(request: Request, error: HTTPException) -> Response:
    with suppress(Refusal):
        Call(request, PLAIN)  # For its language alone.
    key = "http.no_route" if error.status_code == 404 else "http.wrong_method"
    response = await _refuse(request, Refusal(error.status_code, ["path"], InputError("path", key)))
    response.headers.update(error.headers or {})
    return response
