"""Says where a firm's own scenario expects what the reference does not give."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from b3_adapters.reference import Reference
from b3_adapters.transports.connection import Reply
from b3_adapters.transports.dispatch import outcome
from b3_conformance.model.cases import Case
from b3_conformance.model.judging import Verdict, judge
from b3_conformance.model.reference_answers import every_combination
from b3_reference import Rules


def disagreements(own: Iterable[Case], rules: Rules) -> Iterator[str]:
    for case in own:
        usual = _verdict(case, replace(rules, readings={**rules.readings, **case.assumes}))
        if usual.outcome == "passed":
            continue
        choices = every_combination(case.method, case.params, replace(rules, readings={}))
        fitting = (c for c in choices if _verdict(case, replace(rules, readings=c))[0] == "passed")
        other = next(fitting, None)
        cause = re.sub(r"expected (.*?), got ([^;]*)", _as_theirs, usual.message)
        note = f"{case.file}:{case.line} disagrees with the reference ({cause})"
        if other is None:
            yield f"{note}, under every reading; check it against {case.clause}"
        else:
            yield f"{note}, unless it follows {', '.join(map('='.join, other.items()))}"


def _as_theirs(difference: re.Match[str]) -> str:
    wanted, found = difference.groups()
    return f"you expect {wanted}, and it gives {found}"


def _verdict(case: Case, rules: Rules) -> Verdict:
    reply = Reply.of(outcome(Reference(rules), case.method, case.params))
    return judge(case.method, case.expected, reply)
