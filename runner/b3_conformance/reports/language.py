"""A report's language: its words, and its way of writing numbers and dates."""

import datetime
import tomllib
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from b3_conformance.gate.diagnosis import DIAGNOSES
from b3_conformance.model.registers import AREAS, Annex


@cache
def _messages() -> dict[str, list[str]]:
    return tomllib.loads(Path(__file__).with_name("messages.toml").read_text(encoding="utf-8"))


@dataclass(frozen=True)
class Language:
    code: str = "en"

    @property
    def portuguese(self) -> bool:
        return self.code == "pt-BR"

    def __call__(self, key: str, **values: object) -> str:
        shown = {name: self.number(v) if isinstance(v, int) else v for name, v in values.items()}
        return _messages()[key][self.portuguese].format(**shown)

    def messages(self) -> dict[str, str]:
        return {key: both[self.portuguese] for key, both in _messages().items()}

    def of(self, entry: object, attribute: str) -> Any:
        """An attribute of a register's entry, which has a `_pt` twin."""
        return getattr(entry, f"{attribute}_pt" if self.portuguese else attribute)

    def diagnosis(self, key: str) -> str:
        return DIAGNOSES.get(key, (key, key))[self.portuguese]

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
