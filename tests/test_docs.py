"""The docs say what the product does."""

import doctest
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from tools.generated import generated_files

from support import ROOT, cli

PAGES = [
    *sorted(ROOT.glob("README*.md")),
    *sorted(ROOT.glob("docs/**/*.md")),
    *sorted(ROOT.glob("reports/*.md")),
]
WITH_COMMANDS = [page for page in PAGES if "```sh" in page.read_text("utf-8")]


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def status_of(program, *arguments):
    if program == "b3-conformance":
        return cli(*arguments).status
    assert program == "pytest", f"no test runs {program}"
    return subprocess.run([sys.executable, "-m", program, *arguments]).returncode


@pytest.mark.parametrize("page", WITH_COMMANDS, ids=name_of)
@pytest.mark.slow
def test_a_pages_commands_run_as_written(page):
    text = page.read_text("utf-8")
    if "init node" in text and not shutil.which("node"):
        pytest.skip("node is not installed")
    for name, content in re.findall(r"```(?:toml|gherkin)\n# (\S+)\n(.*?)```", text, re.DOTALL):
        Path(name).write_text(content, "utf-8")
    for line in "".join(re.findall(r"```sh\n(.*?)```", text, re.DOTALL)).splitlines():
        words = shlex.split(line, comments=True)
        if words[0] == "make":
            assert f"\n{words[1]}:" in (ROOT / "Makefile").read_text()
        elif words[:2] != ["pip", "install"]:  # `make install-check` tries that.
            stated = re.search(r"# (?:exits|sai com) (\d)", line)
            assert status_of(*words) == (int(stated[1]) if stated else 0), line


def test_the_library_example():
    found = doctest.testfile(str(ROOT / "docs" / "architecture.md"), False, encoding="utf-8")
    assert found.attempted and not found.failed


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8").lower(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h).replace(" ", "-") for h in headings]


def test_generated_files_are_current():
    stale = [name_of(path) for path, text in generated_files() if path.read_text("utf-8") != text]
    assert not stale, "run `make generated`"
