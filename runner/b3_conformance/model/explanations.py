"""The reference's working as a reader follows it, without the terms that played no part."""

from b3_conformance.model import registers
from b3_conformance.model.cases import Expectation
from b3_reference import Working
from b3_reference.working import Step

_OF_A_WAIT = "so it waits for"
_OF_THE_SERIES = ("expiry", "trading_ends", "scheduled", "registered_to", "holiday_move", "months")
_SHOWN_ONLY_IN = {
    "final_payment_calendar": "final_payment",
    "payment_after_holiday": "final_payment",
    "early_settlement_notice_days": "early_settlement_deadline",
    "amendment_notice_days": "amendment_deadline",
    "months": "months",
}
"""Terms that are read whenever a contract's dates are, each with the result that it bears on."""


def explanation(working: Working, answer: Expectation) -> list[str]:
    """A calculation has sentences of its own. For a date or a refusal, the terms and steps do."""
    told = list(map(str, working.account))
    # A rule may go over the same ground twice, but two fees may also be rounded alike.
    told = [each for n, each in enumerate(told) if each not in told[:n] or "ounded" in each]
    steps = [step for step in working.steps if _played_a_part(step, working, answer)]
    if _is_a_calculation(working):
        return [*told, *(_sentence(step) for step in steps if step.label.endswith(_OF_A_WAIT))]
    return [*map(_sentence, steps), *told]


def clauses_applied(working: Working, answer: Expectation) -> list[str]:
    """Those that the rule itself names come first."""
    of_terms = {step.clause for step in working.steps}
    needed = {step.clause for step in working.steps if _played_a_part(step, working, answer)}
    kept = [clause for clause in working.clauses if clause in needed or clause not in of_terms]
    return sorted(kept or working.clauses, key=lambda c: c != working.clauses[0] and c in of_terms)


def _is_a_calculation(working: Working) -> bool:
    return any("=" in line.text or "n: " in line.text for line in working.account)


def _played_a_part(step: Step, working: Working, answer: Expectation) -> bool:
    name = step.label.rpartition(".")[2]
    if answer.refusal == "off-tick":
        return "tick" in name or "term" in name
    if step.value is None or name == "agricultural":
        return False
    if name in _SHOWN_ONLY_IN:
        wanted = _SHOWN_ONLY_IN[name] in answer.result
        return wanted or (answer.refusal is not None and "payment" not in name and name != "months")
    return not (name.startswith(_OF_THE_SERIES) and _is_a_calculation(working))


def _sentence(step: Step) -> str:
    value = str(step._replace(label="", clause="")).removeprefix(": ")
    name = step.label.rpartition(".")[2]
    return f"{registers.meanings().get(name, name) if step.clause else step.label}: {value}"
