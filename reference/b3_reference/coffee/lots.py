"""Whether a lot may be delivered."""

import re
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Annotated, Literal, TypeAlias

from b3_reference.clauses import implements
from b3_reference.contracts.families import CoffeeTerms
from b3_reference.errors import InvalidInput
from b3_reference.inputs import Limit, NotNegative, Positive, Quantity, rule
from b3_reference.rules import STANDARD, Rules
from b3_reference.terms import Terms, latest_terms
from b3_reference.working import step

Grade: TypeAlias = Annotated[
    str, Limit(re.compile(r"[2-8](-[0-9]{1,2})?").fullmatch, "a type, as 4-25")
]
Screen: TypeAlias = Annotated[str, Limit(re.compile(r"[0-9]{1,2}").fullmatch, "a screen's number")]


class Screens(Terms, named="screens"):
    """Screens from `large_screen` up need a least share; those below `leak_screen` a greatest."""

    large_screen: Decimal | None
    least_large_pct: Decimal | None
    leak_screen: Decimal
    most_leak_pct: Decimal
    smallest_screen: Decimal
    most_smallest_pct: Decimal | None
    most_other_shape_pct: Decimal


class BigBag(Terms, named="big-bag"):
    side_m: Decimal
    least_height_m: Decimal
    most_height_m: Decimal
    least_tare_kg: Decimal
    most_tare_kg: Decimal
    least_fabric_gsm: Decimal | None


@implements("oc056.XVI.1.object oc056.XVI.5.d")
@rule("coffee.lot")
def is_deliverable(
    *,
    grade: Grade,
    cup: str,
    colour: str,
    formation: Literal["flat-17-18", "flat-15-16", "peaberry"],
    screens_pct: Mapping[Screen, NotNegative],
    other_shape_pct: NotNegative,
    bored_pct: NotNegative,
    head_bean_pct: NotNegative,
    faults: Sequence[str] | None = None,
    weight_kg: Positive,
    warehouses: Quantity,
    bag_capacities_kg: Sequence[Quantity],
    bag_tare_kg: Positive,
    bag_width_m: Positive,
    bag_length_m: Positive,
    bag_height_m: Positive,
    bag_fabric_gsm: Quantity | None = None,
    rules: Rules = STANDARD,
) -> bool:
    if sum(screens_pct.values()) != 100:
        raise InvalidInput(
            "screens_pct", f"the shares add up to {sum(screens_pct.values())}, not 100"
        )
    if not bag_capacities_kg:
        raise InvalidInput("bag_capacities_kg", "a lot has at least one kind of bag")
    lot, screens = latest_terms(CoffeeTerms, "ICF", rules), latest_terms(Screens, formation, rules)
    bag_name = f"bag-{bag_capacities_kg[0]}"
    bag = latest_terms(BigBag, bag_name, rules) if bag_name in rules.parameters.subjects else None
    passes = {
        "type": _rank(grade) <= _rank(lot.worst_grade),
        "cup": cup in lot.cups,
        "colour": colour in lot.colours,
        "screens": _screens_pass(screens, screens_pct),
        "shape": other_shape_pct <= screens.most_other_shape_pct,
        "bored beans": bored_pct <= lot.most_bored_pct,
        "head beans": head_bean_pct <= lot.most_head_beans_pct,
        "faults": not faults,
        "weight": weight_kg == lot.lot_kg,
        "warehouses": warehouses <= lot.warehouse_count,
        "mixed bags": len(set(bag_capacities_kg)) == 1,
        "bag": bag is not None
        and bag_width_m == bag_length_m == bag.side_m
        and bag.least_height_m <= bag_height_m <= bag.most_height_m
        and bag.least_tare_kg <= bag_tare_kg <= bag.most_tare_kg
        and _fabric_passes(bag, bag_fabric_gsm),
    }
    return not step(rules, "fails on", [test for test, passed in passes.items() if not passed])


def _rank(grade: str) -> tuple[int, int]:
    kind, _, points = grade.partition("-")
    return int(kind), int(points or 0)


def _screens_pass(limits: Screens, screens_pct: Mapping[str, Decimal]) -> bool:
    def below(screen: Decimal) -> Decimal:
        return sum((s for number, s in screens_pct.items() if int(number) < screen), Decimal(0))

    smallest = limits.smallest_screen
    if limits.large_screen and 100 - below(limits.large_screen) < (limits.least_large_pct or 0):
        return False
    if limits.most_smallest_pct is not None and below(smallest + 1) > limits.most_smallest_pct:
        return False
    return not below(smallest) and below(limits.leak_screen) <= limits.most_leak_pct


def _fabric_passes(bag: BigBag, fabric_gsm: int | None) -> bool:
    if bag.least_fabric_gsm is None:
        return True
    if fabric_gsm is None:
        raise InvalidInput("bag_fabric_gsm", "required for this bag")
    return fabric_gsm >= bag.least_fabric_gsm
