"""Reads the Boletim Diário, the consolidated trade file and the page "Ajustes do pregão"."""

import datetime
import re
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import islice
from pathlib import Path

from b3_adapters.protocol.fields import param_fields
from b3_conformance.replay.quotes import FUTURES, Quote, Report, Trades
from b3_conformance.support.errors import CannotRun
from b3_conformance.tables import file_rows
from b3_conformance.tables.cell_values import (
    BadCell,
    Cell,
    Notation,
    cleaned,
    find_notation,
    reader,
)
from b3_conformance.tables.dates import read_date
from b3_conformance.tables.sources import Source
from b3_conformance.tables.word_matching import key, split_ticker
from b3_reference import Refusal
from b3_reference.rules import STANDARD

WANTED = (
    "a BVBG.187 or BVBG.086 report, the Boletim Diário's table of derivatives, the consolidated "
    "trade file, or the page Ajustes do pregão"
)
_TITLES = {
    "ticker": "Instrumento financeiro; Ticker symbol; TckrSymb",
    "product": "Mercadoria",
    "series": "Vct; Vencimento",
    "date": "RptDt",
    "price": "Ajuste; Adjusted quote; AdjstdQt; Preço de ajuste atual",
    "rate_pct": "Ajuste de referência; Adjusted quote tax; AdjstdQtTax",
    # The English title reads like a rate, but the column holds a price.
    "previous_price": "Ajuste do dia anterior; Previous adjusted quote tax; "
    "Preço de ajuste anterior",
    "value": "Valor do ajuste por contrato (R$); Settlement value per contract (R$)",
    "least": "Preço mínimo; Minimum price; MinPric",
    "most": "Preço máximo; Maximum price; MaxPric",
    "average": "Preço médio; Trade average price; TradAvrgPric",
    "contracts": "Quantidade de contratos; Financial instrument quantity; FinInstrmQty",
    "volume": "Volume financeiro; National financial volume; NtlFinVol",
}
_NAMES = {key(title): name for name, titles in _TITLES.items() for title in titles.split(";")}
_FIGURES = ("price", "rate_pct", "previous_price", "value")
_NUMBERS = (*_FIGURES, "least", "most", "average", "volume")
_DECIMAL, _WHOLE = (param_fields("fees.lending")[name] for name in ("price", "quantity"))
_OPTIONS = param_fields("options.premium")["contract"].choices
_IN_A_NAME = re.compile(
    r"(?<![0-9])(?:20[0-9]{2}([-_.]?)[0-9]{2}\1[0-9]{2}|[0-9]{2}([-_.])[0-9]{2}\2[0-9]{4})(?![0-9])"
)
_Entry = tuple[int, dict[str, Cell]]


def read_bulletin(
    path: Path, given: datetime.date | None, decimal: str | None, report: Report
) -> None:
    """Adds the file's figures to `report`."""
    source, line, columns, above = _header(path)
    entries, others = [], 0
    for number, row in _rows(source, line, columns):
        ticker = cleaned(row["ticker"]).upper()
        series = split_ticker(ticker)
        if series and (series[0] in FUTURES or (series[0] in _OPTIONS and len(ticker) > 6)):
            entries.append((number, row))
        else:
            others += 1
    if not entries:
        what = f"{others} entries, none of them of these circulars" if others else "no entries"
        raise CannotRun(f"{path} is a bulletin with {what}, so there is nothing to check")
    report.left_out["entries that are not of these circulars"] += others
    cells = ((str(path), _DECIMAL, row.get(name, "")) for _, row in entries for name in _NUMBERS)
    notation = find_notation(cells, decimal, "dmy")._replace(mark_given=True)
    stated = re.search(r"(?i)atualizado em:? *([0-9/]{10})", above)
    for number, row in entries:
        try:
            inside = stated[1] if stated else cleaned(row.get("date", ""))
            _add(row, _session(path, inside, given), notation, "product" in columns, report)
        except BadCell as error:
            raise CannotRun(f"{path}, line {number}: {error}") from None


def _header(path: Path) -> tuple[Source, int, dict[str, int], str]:
    """With the text that stands above it."""
    for source in file_rows.candidates(path):
        above = ""
        try:
            for line, cells in islice(source.rows(), file_rows.HEAD_ROWS):
                names = [_NAMES.get(key(cleaned(cell)[:200])) for cell in cells]
                columns = {name: place for place, name in enumerate(names) if name}
                if "price" in columns and (
                    "ticker" in columns or {"product", "series"} <= {*columns}
                ):
                    return source, line, columns, above
                above += " ".join(map(cleaned, cells))
        except CannotRun:
            if source.sheet:
                raise  # In a text file, it may only be the wrong delimiter.
    raise CannotRun(
        f"{path} seems to be a table, but not of settlement prices; replay takes {WANTED}"
    )


def _rows(source: Source, header_line: int, columns: Mapping[str, int]) -> Iterator[_Entry]:
    product = ""
    for line, cells in source.rows():
        if line <= header_line or sum(map(bool, cells)) < 2:
            continue
        row = {name: cells[place] for name, place in columns.items() if place < len(cells)}
        if "product" in columns:
            # The page names a contract on its first row only.
            product = cleaned(row.get("product", "")).partition(" ")[0] or product
            row["ticker"] = product + cleaned(row.get("series", ""))
        if len(row) < len(columns):
            row["price"] = f"a row cut short at {len(cells)} cells"
        yield line, {"ticker": ""} | row


def _session(path: Path, inside: str, given: datetime.date | None) -> datetime.date:
    names = {read_date(each[0].replace("_", "-")) for each in _IN_A_NAME.finditer(path.name)}
    day = read_date(inside) if inside else given or (names.pop() if len(names) == 1 else None)
    if day is None:
        cause = f"{inside} is no date" if inside else "neither it nor its name gives its date"
        raise CannotRun(f"{path}: {cause}; give the session with --date")
    if given not in (None, day):
        raise CannotRun(f"{path} says that it is of {day}, not of {given}")
    try:
        STANDARD.require_trading_day(day)
    except Refusal as refusal:
        raise CannotRun(f"{path}: {refusal}; give the session with --date") from None
    return day


def _add(
    row: Mapping[str, Cell], day: datetime.date, notation: Notation, unsigned: bool, report: Report
) -> None:
    def numbers(names: Sequence[str]) -> list[Decimal | None]:
        texts = (reader(_DECIMAL, notation)(row.get(name, "")) for name in names)
        return [text and Decimal(text) for text in texts]

    ticker = cleaned(row["ticker"]).upper()
    contract, month = split_ticker(ticker) or ("", "")
    price, rate_pct, previous, value = numbers(_FIGURES)
    if contract in FUTURES:
        if unsigned and value and price and previous and price < previous:
            value = value.copy_abs().copy_negate()
        report.add(
            Quote(day, ticker, contract, month, price, rate_pct, previous, value, not unsigned)
        )
        return
    least, most, average, volume = numbers(("least", "most", "average", "volume"))
    contracts = reader(_WHOLE, notation)(row.get("contracts", ""))
    premium = least if least == most else average
    if premium and contracts and volume:
        trades = Trades(day, ticker, contract, month, premium, least == most, contracts, volume)
        report.trades[day, ticker] = trades
    else:
        report.left_out["options that did not trade"] += 1
