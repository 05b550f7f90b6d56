"""The cases with their expected answers, in the format that a file's extension names."""

from collections.abc import Sequence
from pathlib import Path

import msgspec

from b3_conformance.model.cases import Case
from b3_conformance.support import files
from b3_conformance.tables.writing import TABLE_SUFFIXES, file_writer, protocol_text


def as_json_lines(cases: Sequence[Case]) -> bytes:
    return msgspec.json.Encoder().encode_lines(cases)


def write_cases(path: Path, cases: Sequence[Case]) -> None:
    suffix = path.suffix.lower()
    if suffix not in TABLE_SUFFIXES:
        as_array = suffix == ".json"
        files.write_file(path, msgspec.json.encode(cases) if as_array else as_json_lines(cases))
        return
    rows = [_row(case) for case in cases]
    names = dict.fromkeys(name for row in rows for name in row)
    columns = sorted(names, key=lambda name: name[0])
    with file_writer(path, "cases", "\t" if suffix == ".tsv" else ",") as write:
        write([name for _, name in columns])
        for row in rows:
            write([protocol_text(row.get(name)) for name in columns])


def _row(case: Case) -> dict[tuple[int, str], object]:
    """Each column's name comes with the place of its group."""
    expected = case.expected
    groups: list[dict[str, object]] = [
        {"id": case.id, "clause": case.clause, "method": case.method},
        dict(case.params),
        {f"expected_{name}": value for name, value in expected.result.items()},
        {f"tolerance_{name}": value for name, value in expected.tolerance.items()},
        {"refusal": expected.refusal, "assumes": case.assumes or None, "source": case.source},
        {"title": case.title, "catches": case.catches},
    ]
    return {(n, name): value for n, group in enumerate(groups) for name, value in group.items()}
