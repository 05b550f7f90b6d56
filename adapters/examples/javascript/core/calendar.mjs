// Open days: Dias Úteis, B3's sessions, New York's banks and CME's grains.

import { dayOf, isWeekend } from "./dates.mjs";
import { refuseIf } from "./errors.mjs";
import { cmeHolidays, exchangeClosures, nationalHolidays, newYorkHolidays } from "./holidays.mjs";
import { reads } from "./readings.mjs";

const FIRST_YEAR = 2001;
const LAST_YEAR = 2099;
const NOVEMBER_20_KNOWN_FROM = dayOf(2023, 12, 26);

/** A set of open days, given as a test. */
class OpenDays {
  constructor(has) {
    this.has = has;
  }

  and(other) {
    return new OpenDays((day) => this.has(day) && other.has(day));
  }

  without(closed) {
    return closed.size ? new OpenDays((day) => this.has(day) && !closed.has(day)) : this;
  }

  /** The `steps`-th open day after `day`, or before it if `steps` is negative. */
  shift(day, steps) {
    const direction = Math.sign(steps);
    for (let left = Math.abs(steps); left > 0; ) {
      day += direction;
      if (this.has(day)) left--;
    }
    return day;
  }

  after(day) {
    return this.shift(day, 1);
  }

  before(day) {
    return this.shift(day, -1);
  }

  onOrAfter(day) {
    return this.after(day - 1);
  }

  onOrBefore(day) {
    return this.before(day + 1);
  }

  /** The open days of [start, end): none if `end` is not the later. */
  between(start, end) {
    const days = [];
    for (let day = start; day < end; day++) if (this.has(day)) days.push(day);
    return days;
  }

  count(start, end) {
    return this.between(start, end).length;
  }
}

function weekdaysExcept(holidaysOf, firstYear = FIRST_YEAR) {
  const first = dayOf(firstYear, 1, 1);
  const length = dayOf(LAST_YEAR + 1, 1, 1) - first;
  const open = new Uint8Array(length).map((_, offset) => !isWeekend(first + offset));
  for (let year = firstYear; year <= LAST_YEAR; year++) {
    for (const day of holidaysOf(year)) open[day - first] = 0;
  }
  return new OpenDays((day) => {
    refuseIf(day < first || day >= first + length, "date-out-of-range");
    return open[day - first] === 1;
  });
}

export const NEW_YORK = weekdaysExcept(newYorkHolidays);
export const CME = weekdaysExcept(cmeHolidays, 2013);

/** The two Brazilian calendars. `ordinary` is the same pair with no extraordinary holiday. */
class Calendar {
  constructor(business, trading, holidays = [], ordinary = this) {
    this.business = business;
    this.trading = trading;
    this.holidays = holidays;
    this.ordinary = ordinary;
  }

  /** The ordinary calendar with just these extraordinary holidays. */
  withHolidays(days) {
    const { business, trading } = this.ordinary;
    const closed = new Set(days);
    const sorted = [...closed].sort((a, b) => a - b);
    return new Calendar(business.without(closed), trading.without(closed), sorted, this.ordinary);
  }

  /** Whether an extraordinary holiday took this Dia Útil away. */
  lost(day) {
    return this.holidays.includes(day) && this.ordinary.business.has(day);
  }

  /** Where a date may land when a clause sends it to a Dia Útil, which may have no session. */
  get landing() {
    return reads("maturity-without-trading", "rolls") ? this.trading : this.business;
  }
}

function ordinaryCalendar(knowsNovember20) {
  const national = (year) => nationalHolidays(year, knowsNovember20);
  const exchange = (year) => [...national(year), ...exchangeClosures(year)];
  return new Calendar(weekdaysExcept(national), weekdaysExcept(exchange));
}

const CURRENT = ordinaryCalendar(true);
const BEFORE_NOVEMBER_20 = ordinaryCalendar(false);

/** The calendar as it was known on `asOf`, with the extraordinary `holidays`. */
export function calendarOn(asOf = Infinity, holidays = []) {
  return (asOf < NOVEMBER_20_KNOWN_FROM ? BEFORE_NOVEMBER_20 : CURRENT).withHolidays(holidays);
}
