"""The files that `--out` receives."""

from collections.abc import Iterator, Mapping
from pathlib import Path

import msgspec

from b3_conformance.model.results import ProfileVerdict, Results
from b3_conformance.reports.html import badge, html_report
from b3_conformance.reports.junit import junit_report
from b3_conformance.reports.language import Language
from b3_conformance.reports.markdown import markdown_report
from b3_conformance.support import files

NAMES = ("results.json", "junit.xml", "report.md", "report.html", "badge.svg")


def report_files(
    results: Results, say: Language, profiles: Mapping[str, ProfileVerdict]
) -> Iterator[tuple[str, bytes]]:
    yield "results.json", msgspec.json.format(msgspec.json.encode(results), indent=1) + b"\n"
    yield "junit.xml", junit_report(results)
    yield "report.md", markdown_report(results, say, profiles).encode()
    yield "report.html", html_report(results, say, profiles).encode()
    yield "badge.svg", badge(results, say).encode()


def write_reports(
    folder: Path, results: Results, say: Language, profiles: Mapping[str, ProfileVerdict]
) -> None:
    for name, content in report_files(results, say, profiles):
        files.write_file(folder / name, content)
