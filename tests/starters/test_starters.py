from pathlib import Path

import pytest

from support import cli, needs


@pytest.mark.parametrize(
    "language",
    [
        "python",
        pytest.param("node", marks=needs("node")),
        pytest.param("java", marks=needs("javac")),
        pytest.param("csharp", marks=needs("mcs")),
    ],
)
@pytest.mark.slow
def test_a_starter_passes_as_written(language):
    assert cli("init", language).status == 0
    finished = cli("run", "--fuzz", 300)
    assert finished.status == 0, finished.out
    assert Path("b3-reports/report.html").exists()
    assert cli("init", language).status == 2
    assert cli("run", "--select", "081").status == 1


def test_init_keeps_existing_settings():
    Path("pyproject.toml").write_text('[tool.b3-conformance]\nadapter = "reference"\n')
    assert "--adapter python:b3_adapter:answer" in cli("init", "python").out
    assert not Path("b3-conformance.toml").exists()
