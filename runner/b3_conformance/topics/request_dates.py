"""The dates of a request or an answer in JSON, and where they may lie."""

from collections.abc import Mapping

from b3_adapters.protocol.fields import Field
from b3_conformance.model.domains import Domain
from b3_conformance.topics.random_choices import Date, Params

MAY_BE_CLOSED = ("agreed_maturity", "new_maturity", "certificate_date", "new_table_from", "end")
"""Any other date is of something done on that day, which a system may refuse on a closed one."""


def dates_among(fields: Mapping[str, Field], values: Params) -> dict[str, Date]:
    return {
        name: Date.fromisoformat(values[name])
        for name, field in fields.items()
        if name in values and name != "as_of" and field.kind == "date" and not field.container
    }


def is_within(domain: Domain, day: Date, days: dict[str, Date], period: tuple[Date, Date]) -> bool:
    if domain.after:
        return domain.least <= (day - days[domain.after]).days <= domain.most
    return not domain.first or period[0] <= day <= period[1]
