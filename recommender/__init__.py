"""Picks rolling bearings by the makers' own rules, and says why.

The names here, and `recommender.interfaces.http.create_app`, are the public interface.
"""

from recommender.interfaces.api import assess, audit, decode, next_question, select
from recommender.model.application import Application
from recommender.model.errors import InputError
from recommender.model.resources import VERSION as __version__
from recommender.model.results import Assessment, Audit, Decoded, Selection, Step

__all__ = [
    "Application",
    "Assessment",
    "Audit",
    "Decoded",
    "InputError",
    "Selection",
    "Step",
    "__version__",
    "assess",
    "audit",
    "decode",
    "next_question",
    "select",
]
