"""A real server under several clients at once."""

from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

import recommender
from recommender.inference.matchers import durable_runs

CLIENTS = 16


def calls_of(number):
    """Clients share bores, and so the engine's caches, but no two have the same answers."""
    case = {
        "bore": (30, 40, 50, 60)[number % 4],
        "radial_load": 1000 + 400 * number,
        "axial_load": 6000 - 350 * number,
        "speed": 500 + 300 * number,
        "life": 5000,
        "temperature": 40 + 7 * number,
    }
    return [
        ("select", {"application": case, "top": 3}),
        ("wizard", {"answers": case}),
        ("why", {"designation": "7308 BE.MP", "application": case | {"arrangement": "O"}}),
        ("audit", {"rows": ["QJ 308 MPA", "32208", "7206 BECB.MP"], "application": case}),
    ]


def connect(address):
    return httpx.Client(base_url=f"{address}/v1", timeout=120, trust_env=False)


def replies(address, number):
    with connect(address) as client:
        return [
            client.post(route, json=body).raise_for_status() for route, body in calls_of(number)
        ]


def test_sixteen_clients_get_the_same_answers_as_one(start_server):
    # Each has a new server, so that neither finds what the other has left in a cache.
    crowded, quiet = start_server(), start_server()
    with ThreadPoolExecutor(CLIENTS) as clients:
        together = list(clients.map(replies, [crowded] * CLIENTS, range(CLIENTS)))
    for number, got in enumerate(together):
        assert [reply.text for reply in got] == [reply.text for reply in replies(quiet, number)]
        assert got[0].json()["engine"] == ("durable" if durable_runs() else "builtin")


@pytest.mark.system
def test_other_requests_are_answered_during_a_long_audit(server):
    rows = [{"description": "7308 BECB.MP", "radial_load": n, "speed": 900} for n in range(5000)]
    with ThreadPoolExecutor(1) as background, connect(server) as slow, connect(server) as quick:
        audit = background.submit(slow.post, "audit", json=rows)
        answered = 0
        while not audit.done():
            quick.get("decode", params={"text": "7308"}).raise_for_status()
            answered += 1
    assert audit.result().json()["summary"]["positions"] == len(rows)
    assert answered > 20


@pytest.mark.system
def test_the_settings_reach_every_worker(start_server):
    settings = {"catalogue": "examples/own-catalogue.csv", "engine": "builtin", "units": "inch"}
    address = start_server("--workers", "2", *(f"--{name}={v}" for name, v in settings.items()))
    with ThreadPoolExecutor(CLIENTS) as clients:
        answers = {got[0].text for got in clients.map(replies, [address] * CLIENTS, [1] * CLIENTS)}
    assert answers == {recommender.select(**calls_of(1)[0][1], **settings).model_dump_json()}
