"""Lays amendments over the parameters, and checks that the result holds together."""

import datetime
from collections.abc import Sequence
from dataclasses import replace

from b3_conformance.amendments.amendment_files import Amendment
from b3_conformance.amendments.parameter_values import allowed, amendable, parts_of
from b3_conformance.support.errors import CannotRun
from b3_reference import InvalidInput, Rules
from b3_reference.days.brazil import Holiday, HolidayList
from b3_reference.parameters import Parameters, published
from b3_reference.terms import Terms, names_in_use, slots, terms_on

_ORDERED = {"floor_bp": "cap_bp", "window_first_day": "window_last_day"}


def laid_over(base: Parameters, amendments: Sequence[Amendment]) -> Parameters:
    if not amendments:
        return base
    parameters = _laid(base, amendments)
    if not base.at_the_earliest and not any(each.not_before for each in amendments):
        return parameters
    earliest = [dated_from(each, each.not_before or each.effective) for each in amendments]
    return replace(parameters, at_the_earliest=_laid(base.at_the_earliest or base, earliest))


def dated_from(amendment: Amendment, day: datetime.date) -> Amendment:
    return amendment._replace(
        values={key: dated._replace(start=day) for key, dated in amendment.values.items()}
    )


def _laid(parameters: Parameters, amendments: Sequence[Amendment]) -> Parameters:
    for each in amendments:
        values = [(k, amendable()[k][0]) for k in each.values if k not in parameters.histories]
        values += () if each.from_series else each.values.items()
        new = [h for h in each.holidays if not _among(h, parameters.holidays.entries)]
        parameters = parameters.changed(values, new)
        if each.from_series:
            own = [(each.from_series, key, dated) for key, dated in each.values.items()]
            every = sorted([*parameters.series_values, *own], key=lambda entry: entry[0])
            parameters = replace(parameters, series_values=tuple(every))
    return parameters


def parameters_before(amendments: Sequence[Amendment]) -> Parameters:
    """The published parameters, less whatever these amendments describe that is already in them."""
    changes = {entry for amendment in amendments for entry in amendment.values.items()}
    histories = {
        key: tuple(dated for dated in history if (key, dated) not in changes) or history
        for key, history in published().histories.items()
    }
    added = [holiday for amendment in amendments for holiday in amendment.holidays]
    kept = tuple(holiday for holiday in published().holidays.entries if not _among(holiday, added))
    return Parameters(histories, HolidayList(kept))


def _among(holiday: Holiday, others: Sequence[Holiday]) -> bool:
    return any(other._replace(name=holiday.name) == holiday for other in others)


def checked_overlay(amendments: Sequence[Amendment]) -> Parameters:
    for position, amendment in enumerate(amendments):
        _require_no_conflict(amendment, amendments[:position])
        _require_closed(amendment, amendments)
    parameters = laid_over(published(), amendments)
    for amendment in amendments:
        require_whole(parameters, amendment)
        for series in {amendment.from_series, *(each[0] for each in parameters.series_values)}:
            _require_in_order(parameters.of_series(series), amendment)
    return parameters


def _require_no_conflict(amendment: Amendment, earlier: Sequence[Amendment]) -> None:
    alike = [other for other in earlier if other.from_series == amendment.from_series]
    for key, dated in amendment.values.items():
        rivals = [(other.clause, other) for other in amendable()[key]]
        rivals += [(other.name, other.values[key]) for other in alike if key in other.values]
        for source, rival in rivals:
            if rival.start == dated.start and rival.value != dated.value:
                raise CannotRun(
                    f"{amendment.name}: {key} conflicts with {source}, which sets it to "
                    f"{rival.value} from the same day; keep one, or change an effective date"
                )


def _require_closed(amendment: Amendment, amendments: Sequence[Amendment]) -> None:
    for holiday in (each for each in amendment.holidays if each.removed):
        others = laid_over(published(), [each for each in amendments if each is not amendment])
        (business, trading), day = others.holidays.calendars(None), next(holiday.dates())
        if trading.is_open(day):
            raise CannotRun(f"{amendment.name}: {day} is no holiday, so it cannot be removed")
        if holiday.exchange_only and day.weekday() < 5 and not business.is_open(day):
            raise CannotRun(f"{amendment.name}: {day} is a national holiday; drop exchange_only")


def require_whole(parameters: Parameters, amendment: Amendment) -> None:
    """Each convention has the parameters that it needs, and none is given in vain."""
    rules = Rules(parameters=parameters, series=amendment.from_series)
    for key, dated in amendment.values.items():
        subject, name = parts_of(key)
        try:
            in_use = names_in_use(terms_on(Terms, subject, dated.start, rules))
        except InvalidInput as error:
            lacking = str(error).partition(":")[0]
            cause = f"its convention also needs {lacking}, {allowed(lacking)}"
            raise CannotRun(f"{amendment.name}: {cause}") from None
        if name not in in_use:
            chooser = f"{subject}.{slots(subject)[name].chooser}"
            raise CannotRun(f"{amendment.name}: {key} has no effect unless {chooser} changes too")


def _require_in_order(parameters: Parameters, amendment: Amendment) -> None:
    for key, dated in amendment.values.items():
        subject, name = parts_of(key)
        for lower, upper in (pair for pair in _ORDERED.items() if name in pair):
            pair = [parameters.histories[f"{subject}.{each}"] for each in (lower, upper)]
            for day in {d.start for history in pair for d in history if d.start >= dated.start}:
                least, most = (parameters.on(f"{subject}.{n}", day).value for n in (lower, upper))
                if least is not None and least > most:
                    raise CannotRun(
                        f"{amendment.name}: {key} conflicts: from {day}, {lower} ({least}) would "
                        f"be above {upper} ({most}); check the unit, or change both"
                    )
