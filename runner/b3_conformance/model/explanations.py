"""The reference's working as a reader follows it."""

from b3_conformance.model import registers
from b3_reference import Working
from b3_reference.working import Step

_OF_A_PAYMENT = "so it waits for"


def explanation(working: Working) -> list[str]:
    """A calculation has sentences of its own. For a date or a refusal, the terms and steps do."""
    sentences = list(map(str, working.account))
    # A rule may go over the same ground twice, but two fees may also be rounded alike.
    sentences = [s for n, s in enumerate(sentences) if s not in sentences[:n] or "ounded" in s]
    is_a_calculation = any("=" in each or "n: " in each for each in sentences)
    steps = [
        _sentence(step)
        for step in working.steps
        if not is_a_calculation or step.label.endswith(_OF_A_PAYMENT)
    ]
    return [*sentences, *steps] if is_a_calculation else [*filter(None, steps), *sentences]


def _sentence(step: Step) -> str:
    value = str(step._replace(label="", clause="")).removeprefix(": ")
    if not step.clause:
        return f"{step.label}: {value}"
    name = step.label.rpartition(".")[2]
    played_no_part = step.value is None or name in (
        "months",
        "registered_to_expiry",
        "agricultural",
    )
    return "" if played_no_part else f"{registers.meanings().get(name, name)}: {value}"
