"""The HTTP API and the web page. Needs the extra `server`."""

from recommender.interfaces.http.app import create_app
from recommender.interfaces.http.server import serve

__all__ = ["create_app", "serve"]
