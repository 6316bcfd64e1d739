"""Turns a request for an audit into a job, and gives it its turn."""

from collections.abc import Mapping
from typing import Any

from anyio import CapacityLimiter, to_thread
from starlette.requests import Request
from starlette.responses import Response

from recommender.interfaces.http.audit_jobs import AuditJob, check_row_count, run_apart
from recommender.interfaces.http.bodies import (
    Upload,
    is_upload,
    parse_json,
    parse_upload,
    read_bytes,
)
from recommender.interfaces.http.calls import Call
from recommender.interfaces.http.operations import AUDIT, MEDIA_TYPES, WORDING, Operation
from recommender.interfaces.http.refusals import Refusal, found_in
from recommender.model import limits
from recommender.model.application import as_application
from recommender.model.errors import InputError, quote
from recommender.readers.waivers import waivers_from

_JSON_PARTS = ("application", "waivers")
_UPLOAD = Operation(
    query=AUDIT.query,
    body={"file": {}, **{name: AUDIT.body[name] for name in _JSON_PARTS}},
    required=("file",),
)


async def answer_audit(request: Request) -> Response:
    call = Call(request, _UPLOAD if is_upload(request) else AUDIT)
    body = await read_bytes(request, limits.AUDIT_REQUEST_BYTES)
    parts = await parse_upload(request, body) if is_upload(request) else None

    def prepare() -> AuditJob:
        given = parse_json(body, ["body"]) if parts is None else _table_of(parts)
        call.take({"rows": given} if isinstance(given, list) else given)
        return _job(call)

    threads: CapacityLimiter = request.app.state.threads
    job = await to_thread.run_sync(prepare, limiter=threads)
    steps = len(job.application.duty) if job.application.duty else 1
    if len(body) * steps <= limits.LONG_AUDIT_BYTES:
        content = await to_thread.run_sync(job.run, limiter=threads)
    else:
        content = await _in_turn(job, request.app.state.long_audits)
    download = {"Content-Disposition": f'attachment; filename="audit.{call.format}"'}
    headers = download if call.format in ("csv", "xlsx") else None
    return Response(content, headers=headers, media_type=MEDIA_TYPES[call.format])


async def _in_turn(job: AuditJob, turns: CapacityLimiter) -> bytes:
    if turns.statistics().tasks_waiting >= limits.LONG_AUDITS_WAITING:
        raise Refusal(503, [], InputError("server", "http.busy"))
    return await to_thread.run_sync(run_apart, job, limiter=turns)


def _table_of(parts: list[tuple[str, Upload | str]]) -> dict[str, Any]:
    """The form in the shape of a JSON body. A browser sends an empty field as empty text."""
    table: dict[str, Any] = {}
    with found_in("body"):
        for name, part in parts:
            if name == "file":
                if not isinstance(part, Upload):
                    raise InputError(name, "http.not_a_file")
                table.setdefault(name, []).append(part)
            elif name in table:
                raise InputError(quote(name), "errors.given_twice")
            elif name in _JSON_PARTS:
                data = part.encode(errors="surrogatepass") if isinstance(part, str) else part.data
                table[name] = parse_json(data, ["body", name]) if data else None
            elif part or name not in WORDING:
                table[name] = part
    return table


def _job(call: Call) -> AuditJob:
    """What can be refused without reading a file is refused here, before any wait."""
    body: Mapping[str, Any] = call.body
    rows, application, waivers = body.get("rows", []), body.get("application"), body.get("waivers")
    with found_in("body"):
        if not isinstance(rows, list):
            raise InputError("rows", "readers.not_rows", value=quote(rows))
        check_row_count(len(rows), "rows")
    with found_in("body", "application"):
        common = as_application({} if application is None else application)
    with found_in("body", "waivers"):
        accepted = [] if waivers is None else waivers_from(waivers)
    return AuditJob(
        settings=call.settings,
        rows=rows,
        files=body.get("file", []),
        application=common,
        waivers=accepted,
        lang=call.wording.lang,
        units=call.wording.units,
        format=call.format,
    )
