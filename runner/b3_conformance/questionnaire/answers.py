"""A filled-in questionnaire, standing for the system that answered it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from b3_adapters.protocol.errors import Refused, Unsupported
from b3_adapters.protocol.fields import param_fields
from b3_adapters.protocol.methods import OPTIONAL, description
from b3_adapters.protocol.validation import shown
from b3_adapters.specs import ANSWERS
from b3_adapters.transports.connection import Connection, Reply, Request
from b3_conformance.gate.planning import Plan
from b3_conformance.model.levels import may_lack
from b3_conformance.model.settings import Settings
from b3_conformance.questionnaire.questions import (
    ID,
    REFUSAL,
    SERIES,
    SERIES_COLUMNS,
    Questions,
    Sheet,
    questions_of,
)
from b3_conformance.questionnaire.saved_tables import Saved, Table
from b3_conformance.questionnaire.saved_values import ResultReader, meanings, says
from b3_conformance.support.errors import CannotRun
from b3_conformance.tables.cell_values import BadCell, Cell, cleaned
from b3_conformance.tables.writing import protocol_text

_NO_REFUSAL = ("no", "false", "0", "none", "não", "nao", "falso")
_A_DATE, _A_DECIMAL = (param_fields("fees.lending")[name] for name in ("end_date", "price"))
_EDITS_SHOWN = 10


class Answers(Connection):
    """Raises `CannotRun`, naming the cells, if a question was edited."""

    live = False

    def __init__(self, spec: str, amend: Sequence[str] | None = ()) -> None:
        """`amend` says where its amendments are now, if they have moved. None allows none."""
        super().__init__()
        self._saved = Saved(Path(spec.removeprefix(ANSWERS)))
        self.scope, self._system = self._saved.front_page(amend)
        self._questions = questions_of(self.scope, self.scope.plan())
        self._replies: dict[str, Reply] = {}
        self._methods: list[str] = []
        edits = [edit for sheet in self._questions.sheets.values() for edit in self._read(sheet)]
        edits += _series_edits(self._saved.table(SERIES, SERIES_COLUMNS), self._questions)
        if edits:
            more = [f"and {len(edits) - _EDITS_SHOWN} more"] * (len(edits) > _EDITS_SHOWN)
            raise CannotRun("\n".join(["questions were edited", *edits[:_EDITS_SHOWN], *more]))

    def settings(self, given: Settings) -> Settings:
        """With the file's own edition, amendments, level, seed and number of examples."""
        for name in ("level", "edition"):
            if getattr(given, name) not in (None, own := getattr(self.scope, name)):
                raise CannotRun(f"{name}: the questionnaire is of {name} {own}")
        if given.amend and not self.scope.amend:
            raise CannotRun("amend: the questionnaire was made with no amendment")
        return self.scope.settings(given)

    def plan(self, settings: Settings) -> Plan:
        return replace(self.scope.plan(self.settings(settings)), answers=self)

    def _describe(self) -> Reply:
        name, version = self._system.name or self._saved.path.name, self._system.version
        return Reply(result=description(name, version or "(no version given)", self._methods))

    def ask(self, requests: Sequence[Request]) -> Iterator[tuple[int, Reply]]:
        for position, request in enumerate(requests):
            row_id = self._questions.id_of(request)
            cause = "its row is gone" if row_id else "the questionnaire does not hold it"
            yield position, self._replies.get(row_id or "", Reply(skipped=cause))

    def _read(self, sheet: Sheet) -> Iterator[str]:
        """Keeps the table's replies, and yields what was edited in it."""
        table = self._saved.table(sheet.method, sheet.columns)
        if table is None:
            return
        inputs = {each.name: each for each in sheet.inputs if each.name in table.columns}
        results = ResultReader(table, inputs | sheet.results)
        ids = {each.lower(): each for each in sheet.rows}
        replies: dict[str, Reply] = {}
        for line, row in table.rows:
            row_id = ids.get(cleaned(row.get(ID, "")).lower())
            if row_id is None:
                # A total or a note gives no inputs, or only a few that were summed.
                if 2 * len(row.keys() & inputs.keys()) > len(inputs) and not _is_header(row):
                    yield f"{table.cell(line, ID)}: {_shown(row.get(ID))} is no question's id"
                continue
            for name, field in inputs.items():
                if not says(field, row.get(name), asked := sheet.rows[row_id].get(name)):
                    was = protocol_text(asked)[:60] or "empty"
                    yield f"{table.cell(line, name)}: it was {was}, and is {_shown(row.get(name))}"
            reply = _reply(sheet, table, line, row, results)
            if replies.setdefault(row_id, reply) != reply:
                yield f"{table.cell(line, ID)}: {row_id} stands twice, with different answers"
        self._replies |= replies
        if all(reply.skipped for reply in replies.values()):
            if sheet.method in OPTIONAL or may_lack(sheet.method, self.scope.level):
                return
            self._warn(f"{table.name} has no answers; if it has formulas, calculate and save it")
        self._methods.append(sheet.method)


def _is_header(row: dict[str, Cell]) -> bool:
    return all(cleaned(cell).lower() == name for name, cell in row.items())


def _shown(cell: Cell | None) -> str:
    return shown(cleaned(cell)) if cell is not None else "empty"


def _reply(
    sheet: Sheet, table: Table, line: int, row: dict[str, Cell], read: ResultReader
) -> Reply:
    result: dict[str, Any] = {}
    for column, field in sheet.results.items():
        try:
            result |= {field.name: read.value(column, row[column])} if column in row else {}
        except BadCell as fault:
            return Reply(fault=f"a cell cannot be read; got {table.cell(line, column)}: {fault}")
    reason = "-".join(cleaned(row.get(REFUSAL, "")).lower().replace("_", " ").split())
    if not reason or reason in _NO_REFUSAL:
        return Reply(result=result) if result else Reply(skipped="its row is empty")
    if reason == "unsupported":
        return Reply(error=Unsupported("its row says so").as_json())
    if result and result != {"accepted": False}:
        return Reply(fault=f"a row has both results and a refusal; got {table.cell(line, REFUSAL)}")
    return Reply(error=Refused(reason[:80]).as_json())


def _series_edits(table: Table | None, questions: Questions) -> Iterator[str]:
    """The table need not come back. If it does, it must be whole."""
    if table is None or len(table.columns) < len(SERIES_COLUMNS):
        return
    missing = {(name, day) for name, day, _ in questions.series_rows()}
    for line, row in table.rows:
        if (values := questions.series.get(name := cleaned(row.get(SERIES, "")))) is None:
            continue
        days = [day for day in _days(row.get("date")) if day in values]
        fitting = [(name, day) for day in days if says(_A_DECIMAL, row.get("value"), values[day])]
        missing.difference_update(fitting)
        if not days:
            yield f"{table.cell(line, 'date')}: {name} had no row for {_shown(row.get('date'))}"
        elif not fitting:
            missing.discard((name, days[0]))
            was = values[days[0]]
            yield f"{table.cell(line, 'value')}: it was {was}, and is {_shown(row.get('value'))}"
    yield from (
        f"{table.name}: the row of {name} for {day} is gone" for name, day in sorted(missing)
    )


def _days(cell: Cell | None) -> list[str]:
    text = cleaned(cell or "")
    try:
        return (
            [text] if text[4:5] == "-" and len(text) == 10 else [*meanings(_A_DATE, text).values()]
        )
    except BadCell:
        return []
