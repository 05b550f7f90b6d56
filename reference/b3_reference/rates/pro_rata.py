"""DAP's IPCA pro rata."""

from decimal import Decimal

from b3_reference.clauses import implements
from b3_reference.contracts.families import InflationFutureTerms
from b3_reference.exact import Real, pct
from b3_reference.inputs import Date, Prices, RatePct, rule, value_on
from b3_reference.months import add_months, day_of, month_of
from b3_reference.rules import STANDARD, Rules
from b3_reference.terms import terms_on
from b3_reference.tolerances import nearest_cent
from b3_reference.working import Skipped, step, tell


@implements("oc055.II.2.pro-rata")
@rule("rates.ipca_pro_rata")
def ipca_pro_rata(
    *, date: Date, ipca_index: Prices, projection_pct: RatePct, rules: Rules = STANDARD
) -> Decimal:
    """`ipca_index` dates each index on the 15th of the month in which it was released."""
    rules = rules.known_on(date)
    calendar = rules.ordinary.business
    calendar.is_open(date)
    anniversary = terms_on(InflationFutureTerms, "DAP", date, rules).anniversary_day
    month = add_months(month_of(date), 0 if date.day >= anniversary else -1)
    start, end = day_of(month, anniversary), day_of(add_months(month, 1), anniversary)
    if rules.extraordinary_holidays and rules.reading("dap-holiday-pro-rata") == "stops":
        calendar = rules.business
    option = rules.reading("dap-pro-rata-days")
    elapsed = step(
        rules, "dud", (calendar.count_after if option == "text" else calendar.count)(start, date)
    )
    whole = step(
        rules, "dum", (calendar.count if option == "b3" else calendar.count_after)(start, end)
    )
    index = step(rules, "IPCA in force", value_on(ipca_index, "ipca_index", start))
    value = index * Real(base=1 + pct(projection_pct), power=elapsed, root=whole or 1)
    tell(
        rules,
        "The period runs from {start} to {end}: {elapsed} of its {whole} Dias "
        "Úteis have passed. Holidays skipped: {skipped}",
        start=start,
        end=end,
        elapsed=elapsed,
        whole=whole,
        skipped=Skipped(calendar, start, end),
    )
    tell(
        rules,
        "Pro rata: {index} x (1 + {rate})^({elapsed}/{whole}) = {result}",
        index=index,
        rate=pct(projection_pct),
        elapsed=elapsed,
        whole=whole,
        result=value,
    )
    return nearest_cent(rules, step(rules, "pro rata before rounding", value), "pro_rata")
