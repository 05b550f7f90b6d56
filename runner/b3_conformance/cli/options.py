"""Options that several commands share. Each defaults to nothing, so a settings file can fill it."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

F = TypeVar("F", bound=Callable[..., Any])
PATH = click.Path(path_type=Path)


def _all(*options: Callable[[F], F]) -> Callable[[F], F]:
    def decorate(command: F) -> F:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


config = click.option(
    "--config", type=PATH, help="Settings [b3-conformance.toml or pyproject.toml]."
)


def adapter(command: F, multiple: bool = False) -> F:
    return _all(
        click.option(
            "--adapter",
            multiple=multiple,
            metavar="SPEC",
            help="reference, an installed name, python:module:object, exec:COMMAND, a URL "
            "or answers:PATH.",
        ),
        click.option(
            "--timeout", type=float, metavar="S", help="Seconds to wait for an answer [10]."
        ),
        click.option(
            "--header",
            "headers",
            multiple=True,
            metavar="NAME=VARIABLE",
            help="An HTTP header, with the environment variable that holds its value.",
        ),
        click.option("--ca-cert", metavar="FILE", help="A private authority for https, in PEM."),
        click.option("--client-cert", metavar="FILE", help="A client certificate, in PEM."),
        click.option("--client-key", metavar="FILE", help="Its key, if in a file of its own."),
        config,
    )(command)


def adapters(command: F) -> F:
    return adapter(command, multiple=True)


def readings(command: F) -> F:
    return _all(
        click.option(
            "--reading", "readings", multiple=True, metavar="NAME=OPTION", help="Pin a reading."
        ),
        click.option(
            "--follow", type=click.Choice(["b3", "text"]), help="Pin all that have this option."
        ),
    )(command)


edition = click.option(
    "--edition",
    type=click.Choice(["issued", "current"], case_sensitive=False),
    help="The circulars as issued, or with every known later change [issued].",
)


def amend(command: F) -> F:
    option = click.option(
        "--amend", multiple=True, metavar="FILE", help="Lay an amendment over the rules."
    )
    return _all(edition, option)(command)


select = click.option(
    "--select",
    multiple=True,
    metavar="EXPR",
    help="Circulars, annexes, clauses, contracts, methods or ids, and refusals, "
    "extraordinary-holidays or as-of: '(DI1 or DAP) and not refusals'.",
)
level = click.option(
    "--level",
    type=click.Choice(["core", "full"], case_sensitive=False),
    help="core has no refusals, extraordinary holidays or as_of [full].",
)
profiles = click.option(
    "--profile",
    "names",
    multiple=True,
    help="calendars, lending, lending-fees, government-bond-fees, rates, commodities, a contract, "
    "a method, or CONTRACT:METHOD [the first six].",
)
holidays = click.option(
    "--extraordinary-holiday",
    "holidays",
    multiple=True,
    metavar="DATE",
    help="A day with no business.",
)


def series(command: F) -> F:
    return _all(
        click.option(
            "--series",
            multiple=True,
            metavar="NAME=FILE[#COLUMN]",
            help="A market series, such as di_rates_pct, from a table or a download.",
        ),
        click.option(
            "--unit",
            "units",
            multiple=True,
            metavar="NAME=UNIT",
            help="The unit of a column or a series, such as bp or fraction; as-is insists.",
        ),
    )(command)


def notation(command: F) -> F:
    return _all(
        click.option(
            "--decimal", type=click.Choice(["comma", "point"]), help="1.234,56 or 1,234.56."
        ),
        click.option(
            "--dates", type=click.Choice(["dmy", "mdy"]), help="31/12/2024 or 12/31/2024."
        ),
    )(command)


def table(command: F) -> F:
    return _all(
        click.option(
            "--method", help="The method of the table's rows, if the columns do not show it."
        ),
        click.option(
            "--set", "constants", multiple=True, metavar="NAME=VALUE", help="A value for every row."
        ),
        click.option(
            "--column",
            "columns",
            multiple=True,
            metavar="HEADER=FIELD",
            help="Say which field a column is; an empty FIELD ignores it.",
        ),
        click.option("--sheet", help="The sheet of a workbook that has several."),
        series,
        notation,
    )(command)
