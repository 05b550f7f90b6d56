"""Whether a lot may be delivered: oc056.XVI.5.d."""

import re
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Annotated, Literal, TypeAlias

from b3_reference.errors import InvalidInput
from b3_reference.inputs import Limit, NotNegative, Positive, Quantity, rule
from b3_reference.rules import STANDARD, Rules, Terms

Grade: TypeAlias = Annotated[
    str, Limit(re.compile(r"[2-8](-[0-9]{1,2})?").fullmatch, "a type, as 4-25")
]
Screen: TypeAlias = Annotated[str, Limit(re.compile(r"[0-9]{1,2}").fullmatch, "a screen's number")]


@rule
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
    lot, screens = rules.undated_terms("ICF"), rules.undated_terms(formation)
    bag = rules.undated_terms(f"bag-{bag_capacities_kg[0]}")
    passes = {
        "type": _rank(grade) <= _rank(lot["worst_grade"]),
        "cup": cup in lot["cups"],
        "colour": colour in lot["colours"],
        "screens": _screens_pass(screens, screens_pct),
        "shape": other_shape_pct <= screens["most_other_shape_pct"],
        "bored beans": bored_pct <= lot["most_bored_pct"],
        "head beans": head_bean_pct <= lot["most_head_beans_pct"],
        "faults": not faults,
        "weight": weight_kg == lot["lot_kg"],
        "warehouses": warehouses <= lot["warehouse_count"],
        "mixed bags": len(set(bag_capacities_kg)) == 1,
        "bag": "side_m" in bag
        and bag_width_m == bag_length_m == bag["side_m"]
        and bag["least_height_m"] <= bag_height_m <= bag["most_height_m"]
        and bag["least_tare_kg"] <= bag_tare_kg <= bag["most_tare_kg"]
        and _fabric_passes(bag, bag_fabric_gsm),
    }
    return not rules.step("fails on", [test for test, passed in passes.items() if not passed])


def _rank(grade: str) -> tuple[int, int]:
    kind, _, points = grade.partition("-")
    return int(kind), int(points or 0)


def _screens_pass(limits: Terms, screens_pct: Mapping[str, Decimal]) -> bool:
    def below(screen: Decimal) -> Decimal:
        return sum((s for number, s in screens_pct.items() if int(number) < screen), Decimal(0))

    smallest = limits["smallest_screen"]
    if "large_screen" in limits and 100 - below(limits["large_screen"]) < limits["least_large_pct"]:
        return False
    if "most_smallest_pct" in limits and below(smallest + 1) > limits["most_smallest_pct"]:
        return False
    return not below(smallest) and bool(below(limits["leak_screen"]) <= limits["most_leak_pct"])


def _fabric_passes(bag: Terms, fabric_gsm: int | None) -> bool:
    if "least_fabric_gsm" not in bag:
        return True
    if fabric_gsm is None:
        raise InvalidInput("bag_fabric_gsm", "required for this bag")
    return bool(fabric_gsm >= bag["least_fabric_gsm"])
