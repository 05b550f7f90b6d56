"""`questionnaire`."""

import secrets
from pathlib import Path
from typing import Any

import click
from tabulate import tabulate

from b3_conformance.cli import options
from b3_conformance.cli.speaking import tell
from b3_conformance.gate.profiles import chosen_profiles
from b3_conformance.model.settings import load_settings
from b3_conformance.questionnaire.front_page import next_command
from b3_conformance.questionnaire.questions import SEEDS, SERIES, Scope, questions_of
from b3_conformance.questionnaire.writing import require_free, write_questionnaire
from b3_conformance.reports.language import spoken
from b3_conformance.support.escaping import THIS_SHELL, command_line, plain


@click.command("questionnaire")
@click.option(
    "--out",
    type=options.PATH,
    required=True,
    help="An .xlsx file; or, with no extension, a folder for CSV files.",
)
@options.profiles
@options.level
@click.option("--seed", type=click.IntRange(0, SEEDS), help="Seed of the fresh cases [a new one].")
@options.amend
@options.config
def command(
    out: Path, names: tuple[str, ...], seed: int | None, config: Path | None, **flags: Any
) -> None:
    """Write all that certify would ask, for a system that cannot be called.

    With --amend and no --profile, it holds only what diff would ask.
    """

    settings, say = load_settings(config, **flags), spoken()
    level, amend = settings.level or "full", flags["amend"]
    seed = secrets.randbelow(SEEDS) if seed is None else seed
    profiles = chosen_profiles(names, level) if names or not amend else []
    scope = Scope(profiles, level, seed, settings.edition or "issued", amend)
    require_free(out)
    questions = questions_of(scope, scope.plan())
    write_questionnaire(out, questions)
    sizes = {method: len(sheet.rows) for method, sheet in questions.sheets.items()}
    total = sum(sizes.values())
    sizes |= {SERIES: sum(map(len, questions.series.values()))} if questions.series else {}
    click.echo(
        tabulate(
            [(name, say.number(n)) for name, n in sizes.items()],
            [say.exactly("Table"), say.exactly("Rows")],
            colalign=["left", "right"],
            disable_numparse=True,
        )
    )
    tell(
        plain(
            f"Wrote {total:,} questions to {out}: {', '.join([*profiles, *amend])}, level {level}"
        )
    )
    words = next_command(scope, str(out))
    tell(plain(f"Fill it in, and then: {command_line(words, THIS_SHELL)}"))
