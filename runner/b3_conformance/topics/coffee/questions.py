"""The questions about the delivery of coffee: requests, open points and words."""

from collections.abc import Collection
from decimal import Decimal

from b3_adapters.protocol.fields import param_fields
from b3_conformance.topics.commodities.questions import INVESTORS
from b3_conformance.topics.question import WHOLE, Asked, Question
from b3_conformance.topics.random_choices import DAY, Dice, Params
from b3_reference import coffee
from b3_reference.exact import CENT

_PARTIES = ("buyer", "seller")
_ACCOUNT_NAMES = (
    *(["{}"], ["{:04}"], ["C{}"], ["{}-X"]),
    *(["{}", "{:04}", "{:02}"], ["C{}", "c{}", "{}-X", "{}"], ["CUSTODY-000000000{:02}", "{}"]),
)
_OLDEST_POSITION = 470
"""In sessions: within the two years."""
_BAGS = {
    1200: {"bag_tare_kg": "3.30", "bag_width_m": "1.08", "bag_height_m": "1.40"},
    1500: {"bag_tare_kg": "5.20", "bag_width_m": "1.25", "bag_height_m": "1.32"},
}
_SCREENS = {"flat-17-18": (18, 17, 16), "flat-15-16": (16, 15, 14), "peaberry": (11, 10, 9)}
_LEAST_LARGE_PCT = {"flat-17-18": Decimal(35), "flat-15-16": Decimal(30)}
_LOT_VARIATIONS: dict[str, tuple[object, ...]] = {
    "grade": ("4-25", "4-30", "5", "4-45", "8", "5-10"),
    "cup": ("hard", "rioy", "rio"),
    "colour": ("yellowish", "whitish"),
    "other_shape_pct": ("10", "10.01"),
    "bored_pct": ("8", "8.01"),
    "head_bean_pct": ("1", "1.01"),
    "faults": tuple([fault] for fault in param_fields("coffee.lot")["faults"].choices),
    "weight_kg": ("5999.99", "6000.01"),
    "warehouses": (2,),
    "bag_capacities_kg": (
        [1200, 1500],
        [1000],
        [1200, 1200],
        [1200, 1500, 1200],
        [1500, 1200, 1500],
    ),
    "bag_tare_kg": ("2.99", "3.00", "3.70", "3.71", "4.99", "5.00", "5.50", "5.51"),
    "bag_width_m": ("1.07", "1.09", "1.24", "1.26"),
    "bag_length_m": ("1.07", "1.09", "1.24", "1.26"),
    "bag_height_m": ("1.29", "1.30", "1.35", "1.36", "1.40"),
    "bag_fabric_gsm": (219, 220, 221),
}


def _notices(dice: Dice) -> tuple[str, coffee.deadlines.Window]:
    month = dice.listed_month("ICF", dice.day())
    return month, coffee.window(month=month, rules=dice.rules)


def window(dice: Dice, _: str) -> Params:
    month, notices = _notices(dice)
    return {"month": month, "extraordinary_holidays": dice.holidays(notices.notice_end, 3)}


def certificate(dice: Dice, _: str) -> Params:
    month, notices = _notices(dice)
    day = dice.business.shift(notices.sample_deadline, 2 - dice.roll(dice.choice((4, 25))))
    holidays = dice.holidays(dice.business.shift(day, 5), 3, 3, 3)
    return {"month": month, "date": day, "extraordinary_holidays": holidays}


def notice(dice: Dice, _: str) -> Params:
    month, notices = _notices(dice)
    inside = dice.business.shift(notices.notice_start, dice.roll(12))
    edge = dice.choice((notices.notice_end, notices.notice_start, inside))
    day = dice.business.shift(edge, dice.roll(2) - 1)
    return {
        "month": month,
        "date": day,
        "time": dice.time("17:59", "18:01"),
        "extraordinary_holidays": dice.holidays(dice.business.shift(day, 1), 0, 5, 3),
    }


def allocation(dice: Dice, _: str) -> Params:
    day, count = dice.session(), dice.between(2, dice.choice((4, 4, 12, 40)))
    # With several forms in one book, accounts differ only in zeros, case or a long start.
    forms = dice.choice(_ACCOUNT_NAMES)
    accounts = [forms[n % len(forms)].format(7 + n // len(forms)) for n in range(count)]
    size, stride = dice.whole("long_positions"), dice.between(1, 40)
    positions = {a: size - n * stride * 7 % size for n, a in enumerate(accounts)}
    # From the newest, in any order, since 41 is prime; each on a session of its own.
    order = sorted(range(count), key=lambda n: (n + 1) * stride % 41)
    gap, back = dice.choice((1, 1, 11)), dice.choice((1, 1, dice.between(1, 60)))
    oldest = dice.one_in(4)
    newest = dice.trading.shift(day, gap * count - _OLDEST_POSITION if oldest else -back)
    if dice.one_in(3):  # Across a month's end, where counts of 30 days to the month go wrong.
        newest = dice.trading.shift(newest.replace(day=1), -1)
    choosers = accounts[dice.roll(2) :: dice.choice((1, 2))][: dice.choice((0, 1, 2, 3, 40))]
    chosen = {each: dice.choice((0, 1, dice.between(1, positions[each]))) for each in choosers}
    total, asked = sum(positions.values()), sum(chosen.values())
    return {
        "date": day,
        "lots": dice.choice((dice.between(1, total), min(asked + 1, total), asked or 1, total)),
        "long_positions": positions,
        "opening_dates": {
            account: dice.trading.shift(newest, -gap * order.index(n))
            for n, account in enumerate(accounts)
        },
        "chosen_lots": chosen,
    }


def third_party(dice: Dice, _: str) -> Params:
    return {"party": dice.choice(_PARTIES), "investor": dice.choice(INVESTORS)}


def _screens(dice: Dice, formation: str, at_limits: bool) -> dict[int, Decimal]:
    """Large beans, middling and small; the first and the last may lie on several screens."""
    large, small = Decimal(50), Decimal(5)
    if at_limits and formation in _LEAST_LARGE_PCT and dice.one_in(2):
        large = _LEAST_LARGE_PCT[formation] - CENT * dice.one_in(3)
    elif at_limits:
        small = dice.choice((0, 10, 20, 30)) + dice.roll(1) * CENT
    retained = dict(zip(_SCREENS[formation], (large, 100 - large - small, small), strict=True))
    places = dice.between(1, 2)
    for screen, step, more in (
        (max(retained), 1, dice.roll(5)),
        (min(retained), -1, dice.roll(4) - 2),
    ):
        for each in range(screen + step, min(screen + step * (more + 1), 21), step):
            part = Decimal(dice.roll(int(retained[screen].scaleb(places) / 2))).scaleb(-places)
            retained[each] = part
            retained[screen] -= part
    return retained


def lot(dice: Dice, _: str) -> Params:
    """A good lot, with its screens or one other thing near or past its limit."""
    formation, capacity = dice.choice(list(_SCREENS)), dice.choice(list(_BAGS))
    varied = dice.choice(list(_LOT_VARIATIONS))
    value, kind = dice.choice(_LOT_VARIATIONS[varied]), param_fields("coffee.lot")[varied].kind
    if kind in ("decimal", "integer") and dice.domain(varied).usual:
        anywhere = dice.whole(varied) if kind == "integer" else dice.value(varied)
        value = anywhere if varied in dice.forced else dice.choice((value, anywhere))
    capacity = value[0] if isinstance(value, list) and value[0] in _BAGS else capacity
    screens = dice.one_in(2)
    return {
        "grade": dice.choice(("4", "2", "3-45", "4-5", "4-20")),
        "cup": dice.choice(("hard", "soft", "softish", "strictly-soft")),
        "colour": dice.choice(("green", "greenish")),
        "formation": formation,
        "screens_pct": _screens(dice, formation, screens),
        "other_shape_pct": "0",
        "bored_pct": str(dice.roll(8)),
        "head_bean_pct": "0",
        "weight_kg": "6000",
        "warehouses": 1,
        "bag_capacities_kg": [capacity],
        **_BAGS[capacity],
        "bag_length_m": _BAGS[capacity]["bag_width_m"],
        "bag_fabric_gsm": 220,
    } | ({} if screens else {varied: value})


def delivery_value(dice: Dice, _: str) -> Params:
    day = dice.session()
    step_of_age = day - DAY * (dice.between(1, dice.choice((12, 49))) * 30 + dice.roll(2) - 1)
    at_a_step = dice.one_in(2) and "certificate_date" not in dice.forced
    holidays = [each for each in dice.holidays(day, 2, 0, 5) if each < day]
    days = dice.days_around(min([day, *holidays]), day, 3)
    sessions = filter(dice.trading.without(holidays).is_open, days)
    return {
        "allocation_date": day,
        "settlement_prices": dice.series("settlement_prices", sessions),
        "certificate_date": step_of_age if at_a_step else dice.later("certificate_date", day),
        "origin": dice.choice(("coast", "plateau")),
        "screen_differential": dice.maybe(dice.value("screen_differential")),
        "freight": dice.maybe(dice.value("freight")),
        "weight_kg": dice.choice((Decimal("6000.00"), dice.value("weight_kg"))),
        "reweighed_kg": dice.maybe(dice.value("reweighed_kg"), 3),
        "extraordinary_holidays": holidays,
    }


def invoice(dice: Dice, _: str) -> Params:
    return {
        "settlement_value": dice.value("settlement_value"),
        "icms_pct": dice.maybe(dice.value("icms_pct")),
        "rural_producer": dice.maybe(True),
        "social_security_pct": dice.value("social_security_pct"),
    }


def inspection(dice: Dice, _: str) -> Params:
    params = {"lots": dice.whole("lots"), "price": dice.value("price")}
    return {**params, "expenses": dice.value("expenses"), "lots_conform": dice.one_in(2)}


def fine(dice: Dice, _: str) -> Params:
    params = {"party": dice.choice(_PARTIES), "settlement_value": dice.value("settlement_value")}
    return {**params, "days_late": dice.whole("days_late")}


def _open_in_delivery_window(asked: Asked) -> Collection[str]:
    if asked.answer.refusal or not asked.holidays:
        return ()
    # Under one reading such a date has rolled on to 26 December.
    late = [n for n in ("notice_end", "due_date") if asked.answer.result.get(n, "")[5:] >= "12-24"]
    ordinary = coffee.window(month=asked.given["month"], rules=asked.rules)
    counted_over = any(ordinary.sample_deadline <= d < ordinary.notice_end for d in asked.holidays)
    return [*late, "sample_deadline", "guaranteed"] if counted_over else late


def _open_in_notice(asked: Asked) -> Collection[str]:
    if asked.answer.refusal == "month-not-listed":
        return WHOLE
    last_day = coffee.window(month=asked.given["month"], rules=asked.rules).notice_end
    return WHOLE if (asked.given["date"], asked.given["time"]) == (last_day, "18:00") else ()


def _open_in_allocation(asked: Asked) -> Collection[str]:
    opened_that_day = max(asked.given["opening_dates"].values()) >= asked.given["date"]
    return WHOLE if asked.answer.refusal or opened_that_day else ()


def _open_in_third_party(asked: Asked) -> Collection[str]:
    return ["before_notice"] if asked.given["party"] == "buyer" else ()


def _open_in_invoice(asked: Asked) -> Collection[str]:
    if not asked.given.get("rural_producer"):
        return ()
    return WHOLE if asked.given.get("icms_pct") else ["invoice_amount"]


QUESTIONS = {
    "coffee.window": Question(
        "the delivery window is worked out", window, _open_in_delivery_window
    ),
    "coffee.certificate": Question("the samples reach B3", certificate, _open_in_delivery_window),
    "coffee.notice": Question("the delivery notice is registered", notice, _open_in_notice),
    "coffee.allocation": Question("the lots are allocated", allocation, _open_in_allocation),
    "coffee.third_party": Question(
        "the party prepares for delivery", third_party, _open_in_third_party
    ),
    "coffee.lot": Question("the lot is classified", lot, emphasis=5),
    "coffee.delivery_value": Question("the delivered lot is valued", delivery_value),
    "coffee.invoice": Question("the delivery is invoiced", invoice, _open_in_invoice),
    "coffee.inspection": Question("the inspection is charged", inspection),
    "coffee.fine": Question("the minimum fine is calculated", fine),
}
GIVEN = {
    "bag_capacities_kg": "the big bags hold {} kg",
    "bag_fabric_gsm": "the bag's fabric weighs {} g a square metre",
    "bored_pct": "the share of bored beans is {}%",
    "days_late": "the papers are {} days late",
    "expenses": "the inspector's expenses are {}",
    "head_bean_pct": "the share of head beans is {}%",
    "icms_pct": "the ICMS rate is {}%",
    "lots": "the number of lots is {}",
    "lots_conform": "the lots {conform|do not conform}",
    "other_shape_pct": "the share of beans of the other shape is {}%",
    "reweighed_kg": "the weight found on delivery is {} kg",
    "rural_producer": "the seller {is|is not} a rural producer",
    "screens_pct": "the shares by screen are {}",
    "social_security_pct": "the social security rate is {}%",
    "warehouses": "the number of warehouses is {}",
}
THEN = {
    "before_notice": "the nominee {must|need not} be named before the notice",
    "deliverable": "the lot {is|is not} deliverable",
    "guaranteed": "the certificate {is|is not} guaranteed",
    "nominee_required": "a nominee {is|is not} required",
}
FIELDS_PT = {
    "ageing_discount_pct": "deságio por tempo",
    "allocated_lots": "lotes alocados",
    "bag_capacities_kg": "capacidade dos big bags",
    "bag_fabric_gsm": "gramatura do big bag",
    "bag_height_m": "altura do big bag",
    "bag_length_m": "comprimento do big bag",
    "bag_tare_kg": "peso do big bag",
    "bag_width_m": "largura do big bag",
    "before_notice": "antes do Aviso de Entrega",
    "billing_deadline": "prazo dos dados de faturamento",
    "bored_pct": "grãos brocados",
    "buyer_payment_date": "pagamento do comprador",
    "certificate_date": "emissão do Certificado",
    "chosen_lots": "lotes escolhidos",
    "colour": "cor",
    "cup": "bebida",
    "days_late": "dias de atraso",
    "deliverable": "entregável",
    "expenses": "despesas",
    "faults": "defeitos",
    "formation": "formação de peneira",
    "freight": "deságio de frete",
    "grade": "tipo",
    "guaranteed": "prazo garantido",
    "head_bean_pct": "grãos cabeça",
    "icms_pct": "alíquota de ICMS; ICMS",
    "inspection_deadline": "prazo da verificação de conformidade",
    "invoice_amount": "valor faturado",
    "last_adjustment_date": "último ajuste diário",
    "long_positions": "posições compradas",
    "lots": "lotes",
    "lots_conform": "lotes conformes",
    "net_value": "valor líquido",
    "nominee": "indicado",
    "nominee_required": "indicação obrigatória",
    "notice_end": "fim do período de Aviso de Entrega",
    "notice_start": "início do período de Aviso de Entrega",
    "opening_dates": "datas de abertura",
    "origin": "origem",
    "other_shape_pct": "grãos de outro formato",
    "party": "parte",
    "replacement_deadline": "prazo de substituição dos lotes",
    "reweighed_kg": "peso verificado",
    "rural_producer": "produtor rural",
    "sample_deadline": "prazo de entrega das amostras",
    "screen_differential": "ágio ou deságio de peneira",
    "screens_pct": "peneiras",
    "seller_payment_date": "repasse ao vendedor",
    "settlement_prices": "preços de ajuste",
    "settlement_value": "valor de liquidação",
    "social_security_pct": "Contribuição de Seguridade Social",
    "time": "hora",
    "warehouses": "depositários",
    "weight_kg": "peso líquido",
}
VALUES_PT = {
    "bad-aspect": "mau aspecto",
    "badly-dried": "mal seco",
    "badly-stored": "mal conservado",
    "coast": "litoral",
    "damp": "úmido",
    "fire-salvage": "salvado de incêndio",
    "flat-15-16": "chato 15/16",
    "flat-17-18": "chato 17/18",
    "foreign-matter": "matéria estranha",
    "foreign-taste": "gosto estranho",
    "green": "verde",
    "greenish": "esverdeada",
    "hard": "dura",
    "infested": "infestado",
    "legal-representative": "representante legal",
    "mixed-crops": "mistura de safras",
    "muddy": "barrento",
    "peaberry": "moca",
    "plateau": "planalto",
    "rain-damaged": "chuvado",
    "resident-substitute": "substituto residente",
    "rioy": "riada",
    "soft": "mole",
    "softish": "apenas mole",
    "strictly-soft": "estritamente mole",
    "third-party": "terceiro",
    "whitish": "esbranquiçada",
    "worn-bags": "sacaria gasta",
    "yellowish": "amarelada",
}
