"""Annotations and a job summary, when the gate runs on GitHub Actions."""

import os
from collections.abc import Iterator
from pathlib import Path

from b3_conformance.model.results import Results
from b3_conformance.reports import details, overview
from b3_conformance.reports.language import Language
from b3_conformance.reports.markdown import markdown_report
from b3_conformance.support import files
from b3_conformance.support.escaping import plain

# GitHub shows ten errors a step, and drops a job summary of over 1 MiB.
_ANNOTATIONS = 10
_SUMMARY_BYTES = 1_000_000
_DATA = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_PROPERTY = _DATA | str.maketrans({":": "%3A", ",": "%2C"})


def announce(results: Results, say: Language) -> None:
    if os.environ.get("GITHUB_ACTIONS") != "true":
        return
    for annotation in list(_annotations(results, say))[:_ANNOTATIONS]:
        print(annotation)
    if summary := os.environ.get("GITHUB_STEP_SUMMARY"):
        report = markdown_report(results, say, {}, most_cases=5).encode()
        with files.naming(Path(summary), "write"), Path(summary).open("ab") as file:
            file.write(report[:_SUMMARY_BYTES].rpartition(b"\n")[0] + b"\n")


def _annotations(results: Results, say: Language) -> Iterator[str]:
    if results.self_test:
        yield f"::warning title={say('self-test')}::{say('own-reference')}"
    for problem in results.problems:
        yield _error("b3-conformance", plain(say.text(problem)))
    for cause in overview.causes(results, say):
        case, count = cause.cases[0], say("case-count", count=len(cause.cases))
        text = details.as_text(case, details.rerun_command(results, case), say)
        yield _error(plain(f"{case.clause}: {cause.title} ({count})"), text)


def _error(title: str, message: str) -> str:
    # No file is named: the feature files are not in the user's repository.
    return f"::error title={title.translate(_PROPERTY)}::{message.translate(_DATA)}"
