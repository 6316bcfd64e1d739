"""The security headers of every response."""

from collections.abc import Sequence

from starlette.datastructures import MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

POLICY = "Content-Security-Policy"
# A whole report carries its own style, and nothing else that acts.
_REPORT_POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'"


def page_policy(allow_origins: Sequence[str]) -> str:
    """The page runs its own files only. The origins that may call the API may also frame it."""
    own = "; ".join(f"{kind}-src 'self'" for kind in ("script", "style", "img", "connect"))
    framers = " ".join(["'self'", *allow_origins])
    return (
        f"default-src 'none'; {own}; base-uri 'none'; form-action 'none'; frame-ancestors {framers}"
    )


class SecurityHeaders:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers.setdefault(POLICY, _REPORT_POLICY)
                headers["X-Content-Type-Options"] = "nosniff"
                headers["Referrer-Policy"] = "no-referrer"
            await send(message)

        await self._app(scope, receive, send_guarded)
