"""The page's guards, through Flask's test client and on a server of our own."""

import io
import os
import signal
import subprocess
import urllib.request
from pathlib import Path

import pytest

from b3_adapters.protocol.methods import METHODS
from b3_conformance.model import registers
from b3_conformance.web import server
from support import COMMAND, EXAMPLES, HOSTILE, cli


@pytest.fixture
def client():
    Path("desk").mkdir()
    return server.application(Path("desk").absolute()).test_client()


def upload(client, content, name="t.csv", path="/spreadsheet", field="table"):
    return client.post(path, data={field: (io.BytesIO(content), name)}, follow_redirects=True)


def finished(client, response):
    while b"<progress" in response.data:
        response = client.get(response.request.path)
    return response


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "example.test"},
        {"Host": "127.0.0.1.example.test"},
        {"Origin": "http://example.test"},
        {"Origin": "http://localhost:1"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
    ],
)
def test_a_foreign_host_or_origin_is_refused(client, headers):
    assert client.get("/calculate", headers=headers).status_code == 403
    assert client.post("/spreadsheet", headers=headers).status_code == 403
    assert client.get("/calculate", headers={"Origin": "http://localhost"}).status_code == 200


def test_an_upload_past_the_limit_is_told_so(client):
    response = upload(client, b"x" * (server.MAX_UPLOAD_BYTES + 1))
    assert response.status_code == 413 and b"over the limit of 64 MiB" in response.data


def test_every_page_is_there(client):
    annexes = registers.clause_register().annexes
    paths = [f"/calculate/{method}?go=1" for method in METHODS]
    paths += [f"/browse/annex/{annex.id}" for annex in annexes]
    paths += [f"/browse/clause/{annex.clauses[0].id}" for annex in annexes]
    assert {client.get(path).status_code for path in paths} == {200}
    listed = client.get("/calculate").text
    assert all(f'"/calculate/{method}"' in listed for method in METHODS)
    assert client.get("/spreadsheet/nothing/download").status_code == 404


def test_a_users_text_stays_text_and_a_name_is_no_path(client):
    table = (EXAMPLES / "loans.csv").read_text("utf-8").replace("Id;", "Id;<img src=x>", 1)
    page = upload(client, table.encode(), "../../<b>x</b>.csv").text
    assert "<img" not in page and "<b>" not in page
    assert [path.parent.name for path in Path().rglob("*.csv")] == ["table"]
    asked = client.get("/calculate/calendar.day", query_string={"date": HOSTILE, "go": 1}).text
    assert "<script" not in asked and "<img" not in asked


def test_the_only_adapter_is_the_file_handed_back(client):
    Path("change.toml").write_text((EXAMPLES / "lower-cap.toml").read_text())
    cli("questionnaire", "--amend", "change.toml", "--out", "q.xlsx")
    back = {"path": "/verdict/record", "field": "answers"}
    response = finished(client, upload(client, Path("q.xlsx").read_bytes(), "q.xlsx", **back))
    assert response.status_code == 400 and b"has no amendments" in response.data
    response = finished(client, upload(client, b"id", "exec:touch made", **back))
    assert b"is no questionnaire" in response.data and b"desk" not in response.data
    assert not Path("made").exists()


def test_it_listens_on_loopback_and_keeps_no_file():
    Path("scratch").mkdir()
    environment = os.environ | {"TMPDIR": str(Path("scratch").absolute())}
    command = [*COMMAND, "web", "--no-browser"]
    with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True) as page:
        try:
            url = page.stdout.readline().split()[-1]
            assert url.startswith("http://127.0.0.1:")
            part = b'Content-Disposition: form-data; name="table"; filename="t.csv"'
            body = b"\r\n".join([b"--x", part, b"", b"a", b"--x--"])
            kind = {"Content-Type": "multipart/form-data; boundary=x"}
            direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            direct.open(urllib.request.Request(f"{url}spreadsheet", body, kind)).close()
            assert list(Path("scratch").rglob("t.csv"))
        finally:
            page.send_signal(signal.SIGTERM)
    assert not list(Path("scratch").iterdir())
