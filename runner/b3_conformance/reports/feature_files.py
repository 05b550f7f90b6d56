"""Cases written out again as Gherkin, in either language. `--features` reads them back."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path

from b3_conformance.model import registers
from b3_conformance.model.cases import Case
from b3_conformance.reports.language import Language
from b3_conformance.suite.steps import parts_of_steps, with_keywords
from b3_conformance.support import files

_KEYWORDS = {
    "en": ("Feature", "Scenario Outline", "Examples", "catches"),
    "pt-BR": ("Funcionalidade", "Esquema do Cenário", "Exemplos", "detecta"),
}


def write_features(out: Path, cases: Sequence[Case], say: Language) -> None:
    """To one file, or to a folder with a file for each annex."""
    if out.suffix.lower() == ".feature":
        return files.write_file(out, _feature("b3-conformance", cases, say))
    for annex in registers.clause_register().annexes:
        if its := [case for case in cases if registers.annex_by_clause()[case.clause] is annex]:
            title = f"{say.circular(annex.circular)}, {say.annex(annex)}: {say.of(annex, 'title')}"
            files.write_file(out / f"{annex.id}.feature", _feature(title, its, say))
    return None


def _feature(title: str, cases: Sequence[Case], say: Language) -> str:
    head = ["# language: pt"] * say.portuguese + [f"{_KEYWORDS[say.code][0]}: {title}"]
    return "\n".join([*head, *outlines(cases, say), ""])


def outlines(cases: Sequence[Case], say: Language) -> Iterator[str]:
    """Cases in a row that have the same steps share an outline."""

    def shape(case: Case) -> object:
        words = [(each.subject, each.parts[::2]) for each in parts_of_steps(case, say.code)]
        return case.title, case.clause, case.source, case.assumes, words

    for _, group in groupby(cases, shape):
        yield from _outline(list(group), say)


def _outline(cases: Sequence[Case], say: Language) -> Iterator[str]:
    first, (_, outline, examples, catches) = cases[0], _KEYWORDS[say.code]
    every = [parts_of_steps(case, say.code) for case in cases]
    columns, steps = {"id": [case.id for case in cases]}, every[0]
    for number, step in enumerate(steps):
        for place in range(1, len(step.parts), 2):
            values = [each[number].parts[place] for each in every]
            if len(set(values)) > 1:
                name = say.field(step.subject).removesuffix(" (%)") + " ±" * (place > 1)
                name += " →" * (name in columns)
                columns[name], step.parts[place] = values, f"<{name}>"
    columns[catches] = [say.of_a_case(case.catches).replace("|", "/") for case in cases]
    readings = [f"@reading.{name}.{option}" for name, option in first.assumes.items()]
    yield from ("", f"  {' '.join([f'@{first.clause}', f'@{first.source}', *readings])}")
    yield f"  {outline}: {say.of_a_case(first.title)}"
    yield from (f"    {line}" for line in with_keywords(steps, say.code))
    yield from ("", f"    {examples}:")
    widths = [min(max(map(len, [name, *cells])), 40) for name, cells in columns.items()]
    for row in (list(columns), *zip(*columns.values(), strict=True)):
        yield f"      | {' | '.join(map(str.ljust, row, widths))} |"
