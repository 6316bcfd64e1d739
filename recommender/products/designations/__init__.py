"""Reads bearing designations, by the tables in catalogue/designations/.

spelling evens out the text; grammar finds designations in it, with series, codes and words;
matching turns each into a bearing; identification decides what the whole text is.
"""

from recommender.products.designations.decoding import decode
from recommender.products.designations.drawing_notes import find_designations
from recommender.products.designations.identification import identify, resolve
from recommender.products.designations.identity import Identity

__all__ = ["Identity", "decode", "find_designations", "identify", "resolve"]
