"""The pytest plugin. Until `--b3-adapter` is given it adds its options and nothing else."""

import pytest


def pytest_addoption(parser: pytest.Parser) -> None:
    add = parser.getgroup("b3-conformance").addoption
    add("--b3-adapter", metavar="SPEC", help="run the B3 conformance suite against this adapter")
    add("--b3-select", action="append", metavar="EXPR", help="as run --select")
    add("--b3-edition", choices=["issued", "current"], help="as run --edition")
    add("--b3-level", choices=["core", "full"], help="as run --level")
    add("--b3-features", action="append", metavar="DIR", help="as run --features")
    add("--b3-only", choices=["scenarios", "invariants"], help="as run --only")
    add("--b3-fuzz", type=int, metavar="N", help="as run --fuzz")
    add("--b3-shard", metavar="K/N", help="as run --shard")
    add("--b3-reading", action="append", metavar="NAME=OPTION", help="as run --reading")
    add("--b3-follow", choices=["b3", "text"], help="as run --follow")
    add("--b3-waivers", metavar="FILE", help="as run --waivers")
    add("--b3-timeout", type=float, metavar="S", help="as run --timeout")
    add("--b3-allow-unsupported", action="store_true", default=None, help="as run's flag")


def pytest_configure(config: pytest.Config) -> None:
    if config.getoption("b3_adapter"):
        # Every pytest run on the machine loads this plugin, and few need the suite.
        from b3_conformance.pytest_route.session import GateSession  # noqa: PLC0415

        config.pluginmanager.register(GateSession(config), GateSession.NAME)
