"""`questionnaire`."""

import secrets
from pathlib import Path

import click
from tabulate import tabulate

from b3_adapters.specs import ANSWERS
from b3_conformance.cli import options
from b3_conformance.gate.profiles import chosen_profiles
from b3_conformance.model.levels import Level
from b3_conformance.model.settings import load_settings
from b3_conformance.questionnaire.questions import SERIES, Scope, questions_of
from b3_conformance.questionnaire.writing import require_free, write_questionnaire
from b3_conformance.support.escaping import THIS_SHELL, command_line, plain

_SEEDS = 10**10
"""A spreadsheet shows a longer number with an exponent."""


@click.command("questionnaire")
@click.option(
    "--out",
    type=options.PATH,
    required=True,
    help="An .xlsx file; or, with no extension, a folder for CSV files.",
)
@options.profiles
@options.level
@click.option("--seed", type=click.IntRange(0, _SEEDS), help="Of the fresh cases [a new one].")
@options.config
def command(
    out: Path, names: tuple[str, ...], level: Level | None, seed: int | None, config: Path | None
) -> None:
    """Write all that certify would ask, for a system that cannot be called."""

    level = load_settings(config, level=level).level or "full"
    seed = secrets.randbelow(_SEEDS) if seed is None else seed
    scope = Scope(chosen_profiles(names, level), level, seed)
    require_free(out)
    questions = questions_of(scope, scope.plan())
    write_questionnaire(out, questions)
    sizes = {method: len(sheet.rows) for method, sheet in questions.sheets.items()}
    total = sum(sizes.values())
    sizes |= {SERIES: sum(map(len, questions.series.values()))} if questions.series else {}
    click.echo(tabulate(sizes.items(), ["Table", "Rows"], intfmt=","))
    click.echo(
        plain(f"Wrote {total:,} questions to {out}: {', '.join(scope.profiles)}, level {level}")
    )
    words = ["b3-conformance", "certify", "--adapter", f"{ANSWERS}{out}", "--out", "record"]
    click.echo(plain(f"Fill it in, and then: {command_line(words, THIS_SHELL)}"))
