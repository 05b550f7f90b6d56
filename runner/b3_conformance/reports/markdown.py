"""`report.md`, which is also the job summary on GitHub Actions."""

from collections.abc import Mapping
from functools import partial

from b3_conformance.model import registers
from b3_conformance.model.results import ProfileVerdict, Results
from b3_conformance.reports import details, overview, scope
from b3_conformance.reports.language import Language
from b3_conformance.reports.rendering import render


def markdown_report(
    results: Results,
    say: Language,
    profiles: Mapping[str, ProfileVerdict],
    most_cases: int | None = None,
) -> str:
    """`most_cases` limits how many are listed for each cause."""
    return render(
        "report.md",
        results=results,
        say=say,
        profiles=profiles,
        most_cases=most_cases,
        overview=overview,
        details=details,
        scope=scope,
        rerun=partial(details.rerun_command, results),
        readings=registers.readings(),
    )
