"""The templates. Every value is escaped for its kind of file unless a template says otherwise."""

from functools import cache
from pathlib import Path

import jinja2
from markupsafe import Markup

from b3_conformance.support import escaping

TEMPLATES = Path(__file__).with_name("templates")


@cache
def _environment(is_markdown: bool) -> jinja2.Environment:
    escape = escaping.markdown if is_markdown else escaping.plain
    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        autoescape=not is_markdown,
        finalize=lambda value: value if isinstance(value, Markup) else escape(value),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )


def finalize(value: object) -> object:
    """For an HTML template."""
    return value if isinstance(value, Markup) else escaping.plain(value)


def render(template: str, **values: object) -> str:
    return _environment(template.endswith(".md")).get_template(template).render(**values)


def asset(name: str) -> Markup:
    """A style sheet or script of our own, to put in a page as it is."""
    return Markup((TEMPLATES / name).read_text(encoding="utf-8"))
