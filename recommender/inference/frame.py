"""Works facts out, on demand and for many candidates at once."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import repeat
from typing import Any

from recommender.inference.fact import Fact
from recommender.inference.graph import STEP_INPUTS, FactGraph

Column = list[Any]
"""One value for each candidate, or a single value that holds for them all."""

_UNKNOWN: Column = [None]


class Frame(dict[str, Column]):
    """Facts by name. A fact that is asked for is computed from its inputs, and kept.

    A frame made by `changed` computes only what the change reaches, and takes the rest from the
    frame that it was made of. So what depends on the bearing alone is worked out once for all
    applications, and a duty step or a what-if costs little.
    """

    def __init__(self, graph: FactGraph, size: int, inputs: Mapping[str, Column]) -> None:
        super().__init__(inputs)
        self.graph, self.size = graph, size
        self._base: Frame | None = None
        self._own: frozenset[str] = frozenset()
        self._steps: list[Frame] = []

    def changed(self, inputs: Mapping[str, Column], own: frozenset[str] | None = None) -> "Frame":
        frame = Frame(self.graph, self.size, inputs)
        frame._base, frame._own = self, own or self.graph.downstream(inputs)
        return frame

    @property
    def steps(self) -> "list[Frame]":
        """A frame for each duty step; without a duty cycle, this frame is its own only step."""
        duty = self["duty"][0]
        if duty is None:
            return [self]
        if not self._steps:
            self._steps = [self._step(vars(step)) for step in duty]
        return self._steps

    def _step(self, step: Mapping[str, float | None]) -> "Frame":
        inputs = {name: self[name] if step[name] is None else [step[name]] for name in STEP_INPUTS}
        return self.changed(inputs, self.graph.within_step)

    def spread(self, name: str) -> Column:
        """The fact with one value for each candidate."""
        column = self[name]
        return column if len(column) == self.size else column * self.size

    def owner(self, name: str) -> "Frame":
        """The frame that computes the fact."""
        return self if self._base is None or name in self._own else self._base.owner(name)

    def __missing__(self, name: str) -> Column:
        if self._base is None or name in self._own:
            column = self._compute(self.graph.facts[name])
        else:
            column = self._base[name]
        self[name] = column
        return column

    def _compute(self, fact: Fact) -> Column:
        compute = fact.compute
        if compute is None:
            return _UNKNOWN
        columns, gaps, alike = [], [], True
        for name in fact.inputs:
            column = self._over_steps(name) if name in fact.over_steps else self[name]
            if name not in fact.optional and None in column:
                if len(column) == 1:
                    return _UNKNOWN
                gaps.append(column)
            if len(column) > 1:
                alike = False
            columns.append(column)
        if alike:
            return [compute(*next(zip(*columns, strict=True), ()))]
        arguments = _endless(columns)
        if not gaps:
            return list(map(compute, *arguments))
        rows = zip(zip(*gaps, strict=True), zip(*arguments, strict=False), strict=True)
        return [None if None in needed else compute(*row) for needed, row in rows]

    def _over_steps(self, name: str) -> Column:
        """For each candidate, the values of all steps; unknown if one of them is."""
        columns = [step[name] for step in self.steps]
        alike = max(map(len, columns)) == 1
        rows = zip(*(columns if alike else _endless(columns)), strict=False)
        return [None if None in row else row for row in rows]


def _endless(columns: Sequence[Column]) -> list[Iterable[Any]]:
    return [column if len(column) > 1 else repeat(column[0]) for column in columns]


class Row:
    """The facts of one candidate in a frame."""

    __slots__ = ("_lacking", "frame", "index")

    def __init__(self, frame: Frame, index: int) -> None:
        self.frame, self.index = frame, index
        # A selection makes a row for each candidate, and traces hardly any.
        self._lacking: dict[str, tuple[str, ...]] | None = None

    def __getitem__(self, name: str) -> Any:
        column = self.frame[name]
        return column[self.index] if len(column) > 1 else column[0]

    def steps(self) -> "list[Row]":
        if self["duty"] is None:
            return [self]
        return [Row(step, self.index) for step in self.frame.steps]

    def lacking(self, name: str) -> tuple[str, ...]:
        """Trace an unknown fact back to the inputs or catalogue figures that it is waiting for."""
        if self._lacking is None:
            self._lacking = {}
        if name not in self._lacking:
            self._lacking[name] = self._trace(name)
        return self._lacking[name]

    def _trace(self, name: str) -> tuple[str, ...]:
        fact = self.frame.graph.facts[name]
        if not fact.inputs:
            return (name,)
        owner = self.frame.owner(name)
        if owner is not self.frame:
            return Row(owner, self.index).lacking(name)
        needed: list[str] = []
        helpful: list[str] = []
        for source in fact.inputs:
            for row in self.steps() if source in fact.over_steps else (self,):
                if row[source] is None:
                    (helpful if source in fact.optional else needed).extend(row.lacking(source))
        return tuple(dict.fromkeys(needed or helpful)) or (name,)
