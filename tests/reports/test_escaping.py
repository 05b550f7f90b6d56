"""What an adapter supplies stays text, in every report."""

import re
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree

import pytest
from markdown_it import MarkdownIt

from support import HOSTILE, cli, hostile_adapter


@pytest.fixture
def finished(monkeypatch):
    monkeypatch.setenv("GITHUB_ACTIONS", "true")
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", "summary.md")
    return cli("run", "--adapter", hostile_adapter(), "--select", "calendar", "--out", "out")


def test_in_the_terminal_and_annotations(finished):
    assert "<script>" in finished.out
    assert not re.search("[\x00-\x09\x0b-\x1f\x7f-\x9f\u202e]", finished.out)
    commands = [line for line in finished.out.splitlines() if line.lstrip().startswith("::")]
    assert commands
    assert all(line.startswith("::error title=calendar.") for line in commands)
    assert "##[" not in finished.out


@pytest.mark.parametrize("name", ["out/report.md", "summary.md"])
def test_in_markdown(finished, name):
    tokens = (
        MarkdownIt("commonmark").enable(["table", "strikethrough"]).parse(Path(name).read_text())
    )
    inline = [child for token in tokens for child in token.children or []]
    assert {child.type for child in inline} == {"text", "strong_open", "strong_close"}
    assert "html_block" not in {token.type for token in tokens}
    assert any(HOSTILE.split("\x1b")[0] in child.content for child in inline)


def test_in_xml(finished):
    problems = ElementTree.parse("out/junit.xml").getroot().findall(".//error")
    assert any("<script>" in problem.get("message") for problem in problems)
    assert (
        ElementTree.parse("out/badge.svg").getroot().get("aria-label").endswith("does not conform")
    )


def test_in_html(finished):
    tags = []

    class Collector(HTMLParser):
        def handle_starttag(self, tag, attributes):
            tags.append(tag)
            assert not {"src", "onerror"} & dict(attributes).keys()

    Collector().feed(Path("out/report.html").read_text())
    assert (tags.count("script"), tags.count("img")) == (2, 0)
