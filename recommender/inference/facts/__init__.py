"""Every fact that a rule can read or a calculation can show, in the order of the calculation."""

from recommender.inference.facts import (
    bearing,
    clearance,
    drawing,
    fits,
    inputs,
    life,
    loads,
    lubrication,
    speed,
    trust,
)

_TOPICS = (inputs, bearing, loads, lubrication, life, speed, fits, drawing, clearance, trust)
FACTS = {fact.name: fact for topic in _TOPICS for fact in topic.fact}
