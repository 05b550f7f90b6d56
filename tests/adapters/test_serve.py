import json
import subprocess

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from b3_adapters.protocol.fields import param_fields
from b3_adapters.reference import Reference
from b3_adapters.transports.dispatch import outcome, respond
from b3_conformance.suite.features import all_cases
from support import COMMAND

LOAN = {
    "mode": "otc",
    "trade_date": "2023-01-02",
    "end_date": "2024-01-05",
    "price": "25",
    "quantity": 1000,
    "rate_pct": "1.5",
}


def line(method, params, request_id=1):
    return json.dumps(
        {"jsonrpc": "2.0", "id": request_id, "method": method, "params": params}
    ).encode()


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"trade_date": "2023-02-30"}, -32602),
        ({"quantity": 0}, -32602),
        ({"quantity": "1000"}, -32602),
        ({"quantity": None}, -32602),
        ({"end_date": "2022-01-05"}, -32602),
        ({"mode": "dark"}, -32602),
        ({"quantiy": 1}, -32602),
        ({"price": 25.5}, -32602),
        ({"price": "NaN"}, -32602),
        ({"price": "1e999999"}, -32602),
        ({"price": "1e999"}, -32602),
        ({"extraordinary_holidays": ["soon"]}, -32602),
        ({"end_date": "2100-01-05"}, 1),
    ],
    ids=str,
)
def test_bad_input_names_its_field(change, code):
    error = json.loads(respond(Reference(), line("fees.lending", LOAN | change)))["error"]
    assert error["code"] == code
    assert error["message"].startswith(f"{next(iter(change))}: ")


def test_an_unknown_contract_or_method_is_unsupported():
    error = outcome(Reference(), "contract.dates", {"contract": "WIN", "month": "2025-01"})["error"]
    assert (error["code"], error["message"][:9]) == (-32601, "contract:")
    assert (
        "did you mean calendar.count?"
        in outcome(Reference(), "calendar.cont", {})["error"]["message"]
    )


def test_serve_carries_on_after_every_kind_of_bad_line():
    bad = [
        b"not json",
        b"\xff\xfe{\0}\0",
        b"[" * 100_000,
        b"42",
        b"[]",
        b'{"id": 1}',
        b"x" * 3_000_000,
    ]
    bad.append(b'{"jsonrpc": "2.0", "id": 1, "method": "calendar.day", "params": {"date": NaN}}')
    notification = b'{"jsonrpc": "2.0", "method": "describe"}'
    good = b"\xef\xbb\xbf" + line("fees.lending", LOAN, "last") + b"\r"
    lines = b"\n".join([*bad, b"", notification, good])
    finished = subprocess.run([*COMMAND, "serve"], input=lines, capture_output=True, check=True)
    *errors, last = map(json.loads, finished.stdout.splitlines())
    assert [reply["error"]["code"] for reply in errors] == [-32700] * 3 + [-32600] * 3 + [
        -32700
    ] * 2
    assert "32 levels" in errors[2]["error"]["message"]
    assert "1048576 bytes" in errors[6]["error"]["message"]
    assert (last["id"], last["result"]["post_trading_fee"]) == ("last", "112.50")
    assert not finished.stderr


EXTREMES = {
    "date": ["0001-01-01", "2000-12-31", "2001-01-01", "2099-12-31", "9999-12-31", "2024-02-29"],
    "month": ["0000-01", "1000-01", "2001-01", "2012-05", "2099-12", "2999-12", "9999-12"],
    "decimal": ["0", "-1", "-99", "1e-24", "999999999999999", "10000", "0e999"],
    "integer": [0, -1, 1, 10**14, 10**18],
}


@settings(max_examples=3000)
@given(st.data())
def test_no_extreme_value_causes_an_internal_error(data):
    case = data.draw(st.sampled_from(all_cases()))
    field = data.draw(st.sampled_from(list(param_fields(case.method).values())))
    value = data.draw(st.sampled_from([None, *EXTREMES.get(field.kind, field.choices)]))
    if field.container and value is not None:
        keys = case.params.get(field.name, ["2024-06-03"])
        value = [value] if field.container == "list" else dict.fromkeys(keys, value)
    reply = outcome(Reference(), case.method, case.params | {field.name: value})
    assert reply.get("error", {}).get("code") != -32603, (case.id, field.name, value)
