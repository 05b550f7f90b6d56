"""What a run is asked to do, from a settings file and then from flags."""

import os
import re
import shlex
from collections.abc import Mapping
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Any, Literal

import msgspec
from msgspec import Meta, Struct

from b3_adapters.commands import command_words
from b3_adapters.protocol.errors import AdapterError
from b3_adapters.specs import ANSWERS
from b3_conformance.model.levels import Edition, Level
from b3_conformance.support import files
from b3_conformance.support.errors import CannotRun
from b3_conformance.support.toml_tables import shaped
from b3_reference import InvalidInput
from b3_reference.readings import check_choices, following, leaning_to

FORMAT = 1
OWN_FILE, _PROJECT_FILE = "b3-conformance.toml", "pyproject.toml"
_LISTS = ("select", "amend", "features")
_PATHS = ("out", "waivers", "ca_cert", "client_cert", "client_key")


class Settings(Struct, kw_only=True, rename="kebab"):
    format: int = FORMAT
    adapter: str = "reference"
    out: str | None = None
    only: Literal["scenarios", "invariants"] | None = None
    select: list[str] = []
    level: Level | None = None
    """Left out, it is `full`, or that of a questionnaire."""
    features: list[str] = []
    """Folders of a firm's own feature files."""
    shard: str = ""
    timeout: Annotated[float, Meta(gt=0, le=3600)] = 10.0
    allow_unsupported: bool = False
    waivers: str | None = None
    follow: Literal["b3", "text"] | None = None
    readings: dict[str, str] = {}
    headers: dict[str, str] = {}
    """Each HTTP header with the environment variable that holds its value."""
    ca_cert: str | None = None
    client_cert: str | None = None
    client_key: str | None = None
    edition: Edition | None = None
    """Left out, it is `issued`, or that of a questionnaire."""
    amend: list[str] = []
    seed: Annotated[int, Meta(ge=0, lt=2**53)] = 0
    examples: Annotated[int, Meta(ge=1, le=100_000)] = 25
    fuzz: Annotated[int, Meta(ge=0, le=10_000_000)] | None = None
    """How many fresh cases; left out, as many as the selection calls for."""
    columns: dict[str, str] = {}
    """For the table that comes every day: each header with its field, or with "" to ignore it."""
    units: dict[str, str] = {}
    lang: Literal["en", "pt-BR"] = "en"

    def pins(self) -> dict[str, str]:
        """The readings to which a system is held: those of `follow`, and then those named."""
        try:
            check_choices(self.readings)
        except InvalidInput as error:
            raise CannotRun(str(error)) from None
        return following(self.follow or "") | self.readings

    def reference_readings(self) -> dict[str, str]:
        return leaning_to(self.follow or "") | self.pins()

    def header_values(self) -> dict[str, str]:
        """No message here shows the variable's name, which may be a token typed by mistake."""
        values = {}
        for header, variable in self.headers.items():
            if not re.fullmatch(r"[A-Za-z0-9_-]+", header):
                raise CannotRun("header: expected NAME=VARIABLE, as Authorization=B3_TOKEN")
            values[header] = os.environ.get(variable, "").strip()
            if not values[header]:
                raise CannotRun(f"the environment variable for the header {header} is not set")
            if not (values[header].isascii() and values[header].isprintable()):
                raise CannotRun(f"the value of the header {header} is not one line of ASCII")
        return values


def load_settings(config: Path | None = None, **flags: Any) -> Settings:
    return with_flags(_from_file(config), **flags)


def with_flags(stored: Settings, **flags: Any) -> Settings:
    """Flags that were given replace the stored values; readings and headers add to them."""
    given = {name: value for name, value in flags.items() if value not in (None, ())}
    for name in ("readings", "headers"):
        given[name] = getattr(stored, name) | _pairs(name, given.get(name, ()))
    merged = msgspec.structs.asdict(stored) | given
    return shaped(
        {key.replace("_", "-"): value for key, value in merged.items()}, Settings, "flags"
    )


def settings_file(folder: Path) -> Path | None:
    own, project = folder / OWN_FILE, folder / _PROJECT_FILE
    if own.is_file():
        return own
    return project if project.is_file() and _our_table(project) else None


def _our_table(path: Path) -> Any:
    content = files.read_toml(path)
    if path.name != _PROJECT_FILE and "tool" not in content:
        return content
    tools = content.get("tool")
    return tools.get("b3-conformance", {}) if isinstance(tools, Mapping) else {}


def _from_file(config: Path | None) -> Settings:
    path = config or settings_file(Path())
    if path is None:
        return Settings()
    content = _our_table(path)
    if isinstance(content, dict):
        content |= {key: [content[key]] for key in _LISTS if isinstance(content.get(key), str)}
        if isinstance(content.get("timeout"), Decimal):
            content["timeout"] = float(content["timeout"])
    settings = shaped(content, Settings, str(path))
    files.require_format(path, settings.format, FORMAT)
    # Paths in a file are relative to that file.
    for name in _PATHS:
        if value := getattr(settings, name):
            setattr(settings, name, str(path.parent / value))
    settings.features = [str(path.parent / each) for each in settings.features]
    settings.amend = [
        str(near) if (near := path.parent / n).exists() else n for n in settings.amend
    ]
    if path.parent != Path():
        settings.adapter = _with_files_beside(settings.adapter, path.parent)
    return settings


def _with_files_beside(spec: str, folder: Path) -> str:
    """An exec: command, with each word that names a file of that folder as a path to it."""
    if spec.startswith(ANSWERS):
        return f"{ANSWERS}{folder / spec.removeprefix(ANSWERS)}"
    if not spec.startswith("exec:"):
        return spec
    try:
        words = command_words(spec.removeprefix("exec:"))
        found = [str((folder / w).absolute()) if (folder / w).is_file() else w for w in words]
    except (AdapterError, OSError):
        return spec
    return spec if found == words else f"exec:{shlex.join(found)}"


def _pairs(name: str, pairs: tuple[str, ...]) -> dict[str, str]:
    parts = [pair.partition("=") for pair in pairs]
    if not all(equals for _, equals, _ in parts):
        form = "NAME=OPTION" if name == "readings" else "NAME=VARIABLE, as Authorization=B3_TOKEN"
        raise CannotRun(f"{name.removesuffix('s')}: expected {form}")
    return {key.strip(): value.strip() for key, _, value in parts}
