"""A language: its words, and its way of writing numbers, dates and clauses."""

import datetime
import re
import tomllib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from b3_conformance.model import registers
from b3_conformance.model.registers import AREAS, Annex
from b3_conformance.model.step_values import write_value
from b3_conformance.support.translation import SPOKEN, Translator, brazilian, catalogue, core_of
from b3_conformance.tables.word_matching import OTHER_HEADERS
from b3_conformance.topics.catalogue import FIELDS_PT, VALUES_PT, terms_of


@cache
def words() -> dict[str, str]:
    return tomllib.loads(Path(__file__).with_name("messages.toml").read_text(encoding="utf-8"))


@cache
def _terms() -> Mapping[str, str]:
    return {
        name: terms_of(entry)[0] for name, entry in (VALUES_PT | OTHER_HEADERS | FIELDS_PT).items()
    }


@cache
def _translator() -> Translator:
    return Translator(_terms())


@lru_cache(20_000)
def _in_portuguese(text: str) -> str:
    return _translator()(text)


def spoken() -> "Language":
    return Language(SPOKEN.get())


@dataclass(frozen=True)
class Language:
    code: str = "en"

    @property
    def portuguese(self) -> bool:
        return self.code == "pt-BR"

    def __call__(self, key: str, **values: object) -> str:
        shown = {name: self.number(v) if isinstance(v, int) else v for name, v in values.items()}
        return self.exactly(words()[key]).format(**shown)

    def messages(self) -> dict[str, str]:
        return {key: self.exactly(text) for key, text in words().items()}

    def exactly(self, text: str, domain: str = "messages") -> str:
        """Only if the catalogue has these very words."""
        core = core_of(text) if self.portuguese else ""
        return text.replace(core, catalogue(domain).get(core, core), 1) if core else text

    def text(self, text: str) -> str:
        """Any message of ours, with its values."""
        return _in_portuguese(text) if self.portuguese else text

    def sentence(self, text: str) -> str:
        said = self.text(text)
        return said[:1].upper() + said[1:]

    def of_a_case(self, text: str) -> str:
        """A scenario's title, or what it is to catch."""
        found = self.exactly(text, "scenarios")
        return self.text(text) if found == text else found

    def of(self, entry: object, attribute: str) -> Any:
        """An attribute of a register's entry, which has a `_pt` twin."""
        return getattr(entry, f"{attribute}_pt" if self.portuguese else attribute)

    def field(self, name: str) -> str:
        if self.portuguese and name in _terms():
            words = terms_of(FIELDS_PT[name])[0] if name in FIELDS_PT else _terms()[name]
        else:
            words = name.removesuffix("_pct").replace("_", " ")
        return f"{words} (%)" if name.endswith("_pct") else words

    def value(self, value: Any) -> str:
        """One of the protocol's."""
        if not self.portuguese:
            return write_value(value)
        if isinstance(value, bool):
            return self("yes" if value else "no")
        if isinstance(value, list):
            return "; ".join(map(self.value, value))
        if isinstance(value, dict):
            return "; ".join(
                f"{self.value(key)}: {self.value(each)}" for key, each in value.items()
            )
        text = str(value)
        return brazilian(text) or (terms_of(VALUES_PT[text])[0] if text in VALUES_PT else text)

    def cells(self, rows: Iterable[Sequence[object]]) -> list[list[str]]:
        """Of a table whose every cell is ours."""
        if not self.portuguese:
            return [list(map(str, row)) for row in rows]
        return [
            [brazilian(str(c)) or _terms().get(str(c)) or self.text(str(c)) for c in row]
            for row in rows
        ]

    def citation(self, clause: str) -> str:
        """As people cite it."""
        annex = registers.look_up(clause)[0]
        if annex.circular == "calendars":
            return self("calendars")
        parts = clause.removeprefix(f"{annex.id}.").split(".")
        # The rows of a table, and the paragraphs of a letter, have names of ours and no number.
        item = ".".join(part for part in parts if re.fullmatch("[0-9]+|[a-z]|[ivx]+", part))
        of_annex = f"{self('annex')} {annex.name * annex.name.isupper()}".strip()
        where = [of_annex] * (annex.name != "letter") + [f"item {item}"] * bool(item)
        return ", ".join([f"{self('circular')} {annex.circular}", *where])

    def clause(self, clause: str) -> str:
        return (
            f"{self.citation(clause)} ({clause}): {self.of(registers.look_up(clause)[1], 'title')}"
        )

    def rule(self, clause: str) -> str:
        return str(self.of(registers.look_up(clause)[1], "rule"))

    def circular(self, name: str) -> str:
        return self(name) if name == "calendars" else name

    def profile(self, name: str) -> str:
        return self(AREAS[name]) if self.portuguese and name in AREAS else name

    def level(self, level: str) -> str:
        """What follows a profile's name, if it is not earned in full."""
        return f" ({level})" * (level != "full")

    def annex(self, annex: Annex) -> str:
        return annex.name if annex.name.isupper() else self(f"annex-{annex.name}")

    def number(self, value: int) -> str:
        return f"{value:,}".replace(",", ".") if self.portuguese else f"{value:,}"

    def moment(self, when: datetime.datetime | None) -> str:
        form = "%d/%m/%Y %H:%M UTC" if self.portuguese else "%Y-%m-%d %H:%M UTC"
        return when.strftime(form) if when else ""
