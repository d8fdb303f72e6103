"""What a request may carry, and what a faulty one gets."""

import io
import json
import mimetypes
import re
import time
from concurrent.futures import ThreadPoolExecutor, as_completed
from dataclasses import replace
from threading import Event

import pytest
from dash import ALL, Input, Output, State
from hypothesis import given
from hypothesis import strategies as st

from hiato.app import create_app
from hiato.components.live.routes import LARGEST_REQUEST, LARGEST_UPLOAD
from hiato.components.live.shell import WORDS
from hiato.components.pages import glossary
from hiato.data import store
from hiato.messages import UserError
from hiato.service import jobs
from hiato.service.jobs import MOST_IN_LINE, WAITING, Pending

JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.text(max_size=8),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.text(max_size=4), inner),
    max_leaves=4,
)


@pytest.fixture(scope="module")
def client(model):
    return create_app().server.test_client()


def callback(address):
    return {
        "output": "page.children",
        "outputs": {"id": "page", "property": "children"},
        "inputs": [{"id": "address", "property": "data", "value": address}],
        "changedPropIds": ["address.data"],
    }


def draw(client, address, **changes):
    return client.post("/_dash-update-component", json=callback(address) | changes)


def drawn(client, path, query=""):
    """The layout's key, and the text of its notices."""
    page = draw(client, {"path": path, "query": query}).json["response"]["page"]["children"][
        "props"
    ]
    notices = [notice["props"]["children"] for notice in page["children"][1]["props"]["children"]]
    return json.loads(page["data-settings"])["layoutKey"], notices[:-1]


@given(st.sampled_from(["output", "outputs", "inputs", "changedPropIds", "state"]), JSON)
def test_a_malformed_callback_is_never_the_servers_error(client, field, value):
    assert draw(client, {"path": "/glossary"}, **{field: value}).status_code in (200, 400)


@given(JSON)
def test_any_query_draws_the_page(client, query):
    assert drawn(client, "/glossary", query)[0]


@pytest.mark.parametrize("depth", [70, 400, 900, 100_000])
def test_deep_json_is_refused(client, depth):
    nested = "[" * depth + "]" * depth
    inside = json.dumps(callback({"query": "HERE"})).replace('"HERE"', nested)
    for body in (nested, inside):
        reply = client.post("/_dash-update-component", data=body, content_type="application/json")
        assert reply.status_code == 400


def test_an_added_callback_is_called_only_as_it_is_declared(model):
    app = create_app()

    @app.callback(Output("a", "x"), Output("b", "x"), Input({"n": ALL}, "x"), State("c", "x"))
    def total(values, factor):
        return sum(values), factor

    body = {
        "output": "..a.x...b.x..",
        "outputs": [{"id": name, "property": "x"} for name in "ab"],
        "inputs": [[{"id": {"n": n}, "property": "x", "value": n} for n in (1, 2)]],
        "state": [{"id": "c", "property": "x", "value": 5}],
    }
    client = app.server.test_client()
    assert draw(client, {}, **body).json["response"] == {"a": {"x": 3}, "b": {"x": 5}}
    faults = [{key: body[key][:-1]} for key in body] + [{"output": "address.data"}]
    assert {draw(client, {}, **body | fault).status_code for fault in faults} == {400}


def test_what_the_callback_does_not_use_is_refused(client):
    assert draw(client, {}, streamDownlink=1).status_code == 400
    assert draw(client, {}, streamCancel=1).status_code == 400
    zipped = {"Content-Encoding": "gzip"}
    reply = client.post("/_dash-update-component", json=callback({}), headers=zipped)
    assert reply.status_code == 400


@pytest.mark.parametrize("path", ["nothing/a.js", "dash/nothing.js", "dash/../a.py", "dash/a.v1m1"])
def test_an_unknown_component_is_not_found(client, path):
    assert client.get(f"/_dash-component-suites/{path}").status_code == 404


def test_no_component_that_dash_lists_is_the_servers_error(model):
    app = create_app()
    client = app.server.test_client()
    client.get("/")
    paths = [f"{name}/{path}" for name, paths in app.registered_paths.items() for path in paths]
    codes = {client.get(f"/_dash-component-suites/{path}").status_code for path in paths}
    assert 200 in codes and codes <= {200, 404}


@pytest.mark.parametrize("filler", ["x", "%00", "%ff", "a/../..", "x" * 300])
def test_no_route_fails_on_an_odd_path_or_body(client, filler):
    for rule in client.application.url_map.iter_rules():
        path = re.sub("<.*?>", filler, rule.rule)
        for reply in (client.get(path), client.post(path, json=[filler])):
            assert reply.status_code < 500, path


def test_scripts_and_styles_have_their_types_whatever_the_system_says(model):
    types = {"js": "text/javascript", "css": "text/css", "svg": "image/svg+xml"}
    for ending in types:
        mimetypes.add_type("text/plain", f".{ending}")
    client = create_app().server.test_client()
    files = re.findall(r'(?:src|href)="([^"?]+\.(\w+))["?]', client.get("/").text)
    assert {(ending, client.get(path).mimetype) for path, ending in files} == set(types.items())


def test_an_unknown_page_or_mode_is_refused(client):
    assert client.post("/_live/nothing").status_code == 404
    assert client.post("/_live/glossary", data={"mode": "other"}).status_code == 400


def test_only_an_upload_may_be_large(client):
    def upload(route, size):
        form = {"action": "scenario", "file": (io.BytesIO(bytes(size)), "a.json")}
        return client.post(route, data=form).status_code

    text = "x" * LARGEST_REQUEST
    assert upload("/_do/scenarios", 20 * 2**20) == 200
    assert upload("/_do/scenarios", LARGEST_UPLOAD) == 413
    assert upload("/_live/scenarios", LARGEST_REQUEST) == 413
    assert client.post("/_do/scenarios", data={"argument": text}).status_code == 413
    assert draw(client, {"query": text}).status_code == 413


@pytest.mark.parametrize("name", ["runs", "risk.runs", "horizon", "risk.horizon"])
def test_a_visitor_cannot_ask_for_more_runs_or_years(client, name):
    assert name in client.post("/_live/risk", data={"link": f"{name}=1000000"}).json["problems"]


def test_slow_parts_take_turns_and_hold_up_no_drag(client, monkeypatch):
    inside, done = [], Event()

    def slow():
        inside.append(done.is_set())
        return str(done.wait(60))

    def ask(mode):
        return client.application.test_client().post("/_live/glossary", data={"mode": mode}).json

    monkeypatch.setattr(glossary, "PAGE", replace(glossary.PAGE, render=lambda _: {"slow": slow}))
    with ThreadPoolExecutor(MOST_IN_LINE + 1) as pool:
        asked = as_completed([pool.submit(ask, "later") for _ in range(MOST_IN_LINE + 1)])
        assert next(asked).result() == {"pending": WAITING}
        assert ask("drag")["fragments"] == {"slow": {"later": True}}
        done.set()
        assert [reply.result()["fragments"]["slow"]["text"] for reply in asked] == ["True"] * 3
    assert inside.count(False) <= 1


def test_a_crowded_server_puts_sweeps_before_moves_and_slow_parts(client, monkeypatch):
    entered, done = Event(), Event()

    def render(context):
        if context.swept:
            entered.set()
            done.wait(60)
        return {"slow": lambda: time.sleep(0.2) or "done"}

    def ask(route, **form):
        return client.application.test_client().post(f"/_{route}/glossary", data=form).json

    monkeypatch.setattr(glossary, "PAGE", replace(glossary.PAGE, render=render))
    monkeypatch.setattr(jobs, "CROWDED_SECONDS", 60)
    monkeypatch.setattr(jobs, "SHARE", 0.001)
    move = {"mode": "drag", "slider": "tfp_growth"}
    with ThreadPoolExecutor(MOST_IN_LINE + 1) as pool:
        asked = [pool.submit(ask, "sweep", slider="tfp_growth")]
        entered.wait(60)
        alone = [ask("live", **move), ask("live", mode="later"), ask("live", mode="later")]
        asked += [pool.submit(ask, "sweep", slider="fed_funds") for _ in range(MOST_IN_LINE)]
        refused = next(as_completed(asked)).result()
        crowded = [ask("live", **move), ask("live", mode="later"), refused]
        release = ask("live", mode="quick")
        done.set()
    assert all("fragments" in reply for reply in [*alone, release])
    assert crowded == [{"crowded": True}, {"pending": WAITING}, {"pending": WAITING}]


def failing(error):
    def fail(context):
        raise error

    return fail


def test_a_fault_shows_no_debugger_and_leaves_the_menu(client, monkeypatch, caplog):
    fail = failing(RuntimeError("the real cause"))
    monkeypatch.setattr(glossary, "PAGE", replace(glossary.PAGE, layout=fail, render=fail))
    answer = client.post("/_live/glossary")
    assert (answer.status_code, "the real cause" in answer.text) == (500, False)
    assert drawn(client, "/glossary") == (None, [WORDS["failed"]])
    assert caplog.text.count("RuntimeError: the real cause") == 2
    assert '"ui":false' in client.get("/").text


@pytest.mark.parametrize(("error", "frame"), [(Pending("Starting"), ""), (UserError("No."), None)])
def test_only_a_pending_layout_is_asked_for_again(client, monkeypatch, error, frame):
    monkeypatch.setattr(glossary, "PAGE", replace(glossary.PAGE, layout=failing(error)))
    assert drawn(client, "/glossary")[0] == frame


def test_a_server_starts_on_default_data_that_cannot_be_read(monkeypatch, capsys):
    monkeypatch.setattr(store, "dataset", failing(UserError("The set is damaged.")))
    client = create_app().server.test_client()
    assert "The set is damaged." in capsys.readouterr().err
    assert drawn(client, "/") == (None, ["The set is damaged."])
    assert client.post("/_live/scenarios").json == {"error": "The set is damaged."}


def test_a_changed_default_is_estimated_in_the_background(client, monkeypatch, data):
    revised = replace(data, series={**data.series, "ipca": data["ipca"] * 1.001})
    monkeypatch.setattr(store, "dataset", lambda name: revised)
    monkeypatch.setattr("hiato.service.workspace.Workspace._start", lambda *_: "Starting")
    assert client.post("/_live/scenarios").json == {"pending": "Starting"}
    assert drawn(client, "/") == ("", [])
