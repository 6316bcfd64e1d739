"""Reads bearing designations, by the tables in catalogue/designations/.

spelling evens out the text, and grammar finds designations in it by series, codes and words.
matching turns each into a bearing: one that is printed, or else one of our equivalents.
identification decides what a whole row is; drawing_notes picks designations out of a note.
"""

from recommender.products.designations.decoding import decode
from recommender.products.designations.drawing_notes import find_designations
from recommender.products.designations.identification import identify, resolve
from recommender.products.designations.identity import Identity
from recommender.products.designations.words import mounting_in

__all__ = ["Identity", "decode", "find_designations", "identify", "mounting_in", "resolve"]
