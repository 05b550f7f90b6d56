"""Systems that differ from the reference, and are right, pass the whole gate."""

import pytest

from right_systems import SYSTEMS
from support import gate


@pytest.mark.parametrize("name", SYSTEMS)
def test_it_conforms(name):
    select, adapter = SYSTEMS[name]
    results = gate(adapter, select=[select], fuzz=600, examples=10)
    assert [(case.id, case.message) for case in results.cases if results.blocks(case)] == []
    assert results.conforms
