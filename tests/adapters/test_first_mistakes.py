"""Each of an author's first mistakes gets one message, with its fix."""

import sys
from pathlib import Path

import pytest

from b3_conformance.support.escaping import command_line
from support import cli, exec_spec, python_adapter

SCOPE = (
    "--select",
    "oc081,options.premium and CPM,lending.dates and registered",
    "--fuzz",
    50,
    "--examples",
    2,
)
DECIMALS = '{n: v for n, v in result.items() if n.endswith(("fee", "amount"))}.items()'
DATES = '{n: v for n, v in result.items() if str(v)[4:5] == "-" and method != "describe"}.items()'


@pytest.mark.parametrize(
    ("change", "fix"),
    [
        (f"{{n: float(v) for n, v in {DECIMALS}}}", 'Send strings: "12.34"'),
        (f'{{n: v.replace(".", ",") for n, v in {DECIMALS}}}', "Use a point"),
        (f'{{n: "/".join(v.split("-")[::-1]) for n, v in {DATES}}}', "Write year-month-day"),
        (f'{{n: v + "T00:00:00" for n, v in {DATES}}}', "Write year-month-day"),
    ],
)
def test_a_slip_of_notation_is_one_message(change, fix):
    finished = cli("run", "--adapter", python_adapter(f"result |= {change}"), *SCOPE)
    assert finished.status == 1
    assert (finished.out.count("== "), finished.out.count(fix)) == (1, 1)
    assert len(finished.out.splitlines()) < 25


@pytest.mark.parametrize(
    "log",
    [
        'b"INFO got %d\\n" % number',
        'b"working {on it}... "',
        "request",
        'b\'{"id": %d, "level": "info"}\\n\' % number',
    ],
)
def test_logs_on_stdout_are_one_warning(log):
    Path("chatty.py").write_text(
        "import sys\n"
        "from b3_adapters.reference import Reference\n"
        "from b3_adapters.transports.dispatch import respond\n"
        "for number, request in enumerate(sys.stdin.buffer, 1):\n"
        f"    sys.stdout.buffer.write({log} + respond(Reference(), request) + b'\\n')\n"
        "    sys.stdout.flush()\n"
    )
    finished = cli("run", "--adapter", exec_spec(sys.executable, "chatty.py"), *SCOPE)
    assert (finished.status, finished.out.count("Send logs to stderr")) == (0, 1)


def test_a_command_for_windows_is_quoted_for_cmd():
    words = ["run", r"exec:C:\My Tools\a.exe", "(a,b)", 'say "x" & y', "dir\\ one\\", "5%TEMP%"]
    assert command_line(words, "windows") == (
        r'run "exec:C:\My Tools\a.exe" "(a,b)" "say ""x"" & y" "dir\ one\\" "5"^%"TEMP"^%'
    )
