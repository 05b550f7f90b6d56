"""The starter adapters that `init` writes. Each passes the calendar clauses as it stands."""

import json
import shutil
from collections.abc import Iterator
from pathlib import Path

from b3_conformance.model.settings import OWN_FILE, settings_file
from b3_conformance.support import files
from b3_conformance.support.errors import CannotRun
from b3_conformance.support.escaping import THIS_SHELL, command_line

# A lone file is built ahead of time by default, for which packages would have to be fetched.
_ON_DOTNET = "exec:dotnet run B3Adapter.cs --property:PublishAot=false --property:Nullable=disable"
_STARTERS = {
    "python": ("b3_adapter.py", "python:b3_adapter:answer"),
    "node": ("b3-adapter.mjs", "exec:node b3-adapter.mjs"),
    "java": ("B3Adapter.java", "exec:java B3Adapter.java"),
    "csharp": ("B3Adapter.cs", _ON_DOTNET),
}
_ON_MONO = """exec:sh -c 'mcs "$0" >&2 && exec mono "${0%.cs}.exe"' B3Adapter.cs"""
_SETTINGS = """\
format = 1
adapter = {spec}
timeout = {timeout}
# Widen this as you add methods; without it, the gate runs every case.
select = ["calendars"]
out = "b3-reports"
"""


def write_starter(language: str, folder: Path) -> Iterator[str]:
    """Says what it did and what to do next. It overwrites nothing."""
    name, spec = _STARTERS[language]
    if language == "csharp" and shutil.which("mcs"):
        spec = _ON_MONO
    if (folder / name).exists():
        raise CannotRun(f"{folder / name} exists; move it, or choose another --out")
    files.write_file(folder / name, Path(__file__).with_name(name).read_bytes())
    yield f"Wrote {folder / name}"
    command = ["b3-conformance", "run"]
    if kept := settings_file(folder):
        yield f"Kept the settings in {kept}"
        command += ["--adapter", spec, "--select", "calendars"]
    else:
        # A first build takes its time.
        timeout = 60 if language == "csharp" else 10
        files.write_file(
            folder / OWN_FILE, _SETTINGS.format(spec=json.dumps(spec), timeout=timeout)
        )
        yield f"Wrote {folder / OWN_FILE}"
    yield f"Next, in {folder.resolve()}: {command_line(command, THIS_SHELL)}"


def write_examples(folder: Path) -> Iterator[str]:
    """The made-up tables and files that the docs' commands read."""
    for example in sorted(files.shipped_folder("examples").iterdir()):
        target = folder / "examples" / example.name
        if target.exists():
            yield f"Kept {target}"
        else:
            files.write_file(target, example.read_bytes())
            yield f"Wrote {target}"
