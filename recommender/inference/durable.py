"""Drives durable-rules, a C extension that crashes on input it does not expect.

So nothing crosses into it but small whole numbers under names of our making: a flag as 0 or 1,
the order of two numbers as -1, 0 or 1, and a token as its place among the rules' literals.
"""

import threading
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import Any

from durable import engine

from recommender.inference.expressions import Branches, Test

_OPERATORS = {"!=": "$neq", "<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte"}
# It fails past 64 matching rules and 300 properties, so a ruleset stays well under both.
_BRANCHES_PER_RULESET = 24
_TESTS_PER_RULESET = 200
_OTHER_TOKEN = -1
_LOCK = threading.Lock()

_Clause = tuple[tuple[str, str, int], ...]
"""Tests of (property, sign, number), all of which must hold."""


class _Ruleset:
    def __init__(self, clauses: tuple[_Clause, ...]) -> None:
        self._fired: set[_Clause] = set()
        self._properties = {name for clause in clauses for name, _, _ in clause}
        definition = {
            f"r{index}": {"all": [{"m": _pattern(clause)}], "run": self._recorder(clause)}
            for index, clause in enumerate(clauses)
        }
        # Unlike durable.lang and Host, a bare Ruleset starts no threads and keeps no global state.
        self._ruleset = engine.Ruleset("pack", None, definition)

    def _recorder(self, clause: _Clause) -> Callable[[object], None]:
        # An action with a second parameter, even a default, would be taken as asynchronous.
        return lambda _: self._fired.add(clause)

    def match(self, properties: Mapping[str, int]) -> set[_Clause]:
        fact = {name: properties[name] for name in self._properties if name in properties}
        fact |= {"sid": 1, "always": 1}
        outcomes: list[BaseException | None] = []
        self._fired = set()
        try:
            # `post` would fire one rule only.
            handle = self._ruleset.assert_fact(fact)
        except engine.MessageNotHandledException:
            return set()
        try:
            self._ruleset.do_actions(handle, lambda error, _: outcomes.append(error))
        finally:
            self._ruleset.retract_fact(fact)
        for error in filter(None, outcomes):
            raise error
        return self._fired


# The library never frees a ruleset, so equal ones are made once.
_ruleset = cache(_Ruleset)


def _pattern(clause: _Clause) -> dict[str, Any]:
    tests = [
        {name: number} if sign == "==" else {_OPERATORS[sign]: {name: number}}
        for name, sign, number in clause or [("always", "==", 1)]
    ]
    return tests[0] if len(tests) == 1 else {"$and": tests}


class DurableMatcher:
    """Each branch of each condition is a durable rule of its own; a very long one is several."""

    def __init__(self, conditions: Sequence[Branches]) -> None:
        self._properties: dict[str, str] = {}
        self._tokens: dict[str, int] = {}
        self._branches = [
            (index, _pieces(tuple(map(self._encode, branch))))
            for index, condition in enumerate(conditions)
            for branch in condition
        ]
        clauses = dict.fromkeys(clause for _, pieces in self._branches for clause in pieces)
        with _LOCK:
            self._rulesets = list(map(_ruleset, _split(clauses)))

    def _encode(self, test: Test) -> tuple[str, str, int]:
        name = self._properties.setdefault(test.fact, f"f{len(self._properties)}")
        if isinstance(test.literal, str):
            return name, test.sign, self._tokens.setdefault(test.literal, len(self._tokens))
        return name, test.sign, int(test.literal)

    def __call__(self, facts: Mapping[str, Any]) -> set[int]:
        # What is unknown is left out, and then matches no test.
        properties = {
            name: self._tokens.get(value, _OTHER_TOKEN) if isinstance(value, str) else int(value)
            for fact, name in self._properties.items()
            if (value := facts[fact]) is not None
        }
        with _LOCK:
            held = {clause for ruleset in self._rulesets for clause in ruleset.match(properties)}
        return {index for index, pieces in self._branches if held.issuperset(pieces)}


def _pieces(clause: _Clause) -> list[_Clause]:
    starts = range(0, len(clause) or 1, _TESTS_PER_RULESET)
    return [clause[start : start + _TESTS_PER_RULESET] for start in starts]


def _split(clauses: Iterable[_Clause]) -> Iterator[tuple[_Clause, ...]]:
    part: tuple[_Clause, ...] = ()
    for clause in clauses:
        tests = sum(map(len, (*part, clause)))
        if len(part) == _BRANCHES_PER_RULESET or tests > _TESTS_PER_RULESET:
            yield part
            part = ()
        part += (clause,)
    if part:
        yield part
