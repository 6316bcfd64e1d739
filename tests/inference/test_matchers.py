"""The C matcher against the built-in one."""

import json
from math import inf

import pytest
from hypothesis import given
from hypothesis import strategies as st

from recommender import assess
from recommender.inference.expressions import OPERATORS
from recommender.inference.fact import Fact
from recommender.inference.frame import Frame, Row
from recommender.inference.graph import FactGraph
from recommender.inference.matchers import durable_runs, matcher
from recommender.inference.rules import read_rule

pytestmark = pytest.mark.skipif(not durable_runs(), reason="durable-rules cannot be imported")

NUMBERS, FLAGS, TOKENS = ("a", "b", "c"), ("p", "q"), ("sid", "id")
KINDS = {"number": NUMBERS, "flag": FLAGS, "token": TOKENS}
EXTREMES = [0.0, -0.0, 1.0, 1.14, 1e-05, 1e16, 5e-324, -1e99, 2.0**63]

words = st.sampled_from(["", "brass", 'a"b', "a\\", "шарик", "$or", "1", "null"])
signs = st.sampled_from(list(OPERATORS))
terms = st.recursive(
    st.sampled_from([*NUMBERS, *map(repr, EXTREMES)]),
    lambda inner: st.builds("({} {} {})".format, inner, st.sampled_from([*"+-*/", "**"]), inner),
    max_leaves=3,
)
tests = st.one_of(
    st.builds("{} {} {}".format, terms, signs, terms),
    st.sampled_from([*FLAGS, "True", "False", "known(a)", "p == q", "sid != id"]),
    st.builds("{} in {!r}".format, st.sampled_from(TOKENS), st.lists(words, max_size=2)),
)
conditions = st.recursive(
    tests,
    lambda inner: (
        st.builds("(not {})".format, inner)
        | st.builds("({} {} {})".format, inner, st.sampled_from(["and", "or"]), inner)
    ),
    max_leaves=4,
)
entries = st.fixed_dictionaries({"applies": conditions, "require": conditions})
numbers = st.sampled_from([*EXTREMES, inf, -inf]) | st.floats(allow_nan=False)
inputs = st.fixed_dictionaries(
    dict.fromkeys(NUMBERS, numbers | st.none())
    | dict.fromkeys(FLAGS, st.booleans() | st.none())
    | dict.fromkeys(TOKENS, words | st.none())
)


def fired(pack, samples):
    """The positions of the rules that fire on each sample, once both matchers agree on them."""
    facts = {name: Fact(name, kind) for kind, names in KINDS.items() for name in names}
    rules = [read_rule({"id": "r", **entry}, "advice", "house", facts, True) for entry in pack]
    graph = FactGraph(facts.values())
    rows = [Row(Frame(graph, 1, {n: [v] for n, v in sample.items()}), 0) for sample in samples]
    builtin, durable = (list(map(matcher(name, rules), rows)) for name in ("builtin", "durable"))
    assert durable == builtin
    return builtin


@given(st.lists(entries, min_size=1, max_size=12), st.lists(inputs, min_size=3, max_size=6))
def test_the_matchers_agree_on_any_pack_and_facts(pack, samples):
    fired(pack, samples * 2)


@given(st.lists(entries, min_size=1, max_size=3), inputs)
def test_the_matchers_agree_on_packs_of_hundreds_of_rules(pack, sample):
    fired(pack * 100, [sample])


def test_hundreds_of_rules_fire_on_one_fact():
    pack = [{"require": f"a < {limit}"} for limit in range(500)]
    samples = [{"a": a} for a in (inf, 249.5, -1e-05, None, 1e16)]
    assert [len(each) for each in fired(pack, samples)] == [500, 250, 0, 0, 500]


def test_a_rule_with_many_true_branches_fires_once():
    assert fired([{"applies": " or ".join(f"a>{n}" for n in range(100))}], [{"a": 1e3}]) == [{0}]


def test_one_rule_may_make_as_many_tests_as_its_length_allows():
    def chain(name):
        return f"{name} not in ({','.join(map(str, range(270)))})"

    pack = [{"applies": chain("a"), "require": f"not {chain('b')}"}]
    samples = [{"a": 0.5, "b": 0.5}, {"a": 0.5, "b": 269}, {"a": 0, "b": 0.5}, {"a": 0.5}]
    assert fired(pack, samples) == [{0}, set(), set(), set()]


def test_both_engines_give_the_same_assessment_under_a_large_house_pack(tmp_path):
    rules = tmp_path / "house.toml"
    entry = '[[rule]]\nid = "house.{0}"\nseverity = "advice"\nrequire = "speed < {0}"\n'
    rules.write_text("".join(map(entry.format, range(300))))
    builtin, durable = (
        json.loads(assess("30208", {"speed": 1500}, rules=rules, engine=name).model_dump_json())
        for name in ("builtin", "durable")
    )
    assert builtin["findings"] == durable["findings"]
    assert sum(found["rule"].startswith("house.") for found in durable["findings"]) == 300
