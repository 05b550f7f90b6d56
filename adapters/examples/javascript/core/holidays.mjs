// The holidays of one year, by rule, for each calendar.

import {
  MONDAY, SATURDAY, SUNDAY, THURSDAY, dayOf, isWeekend, weekday, weekdayOnOrBefore,
} from "./dates.mjs";

/** Gregorian Easter, by Meeus's algorithm. */
function easter(year) {
  const div = (a, b) => Math.floor(a / b);
  const [cycle, century, rest] = [year % 19, div(year, 100), year % 100];
  const lunar = div(century - div(century + 8, 25) + 1, 3);
  const moon = (19 * cycle + century - div(century, 4) - lunar + 15) % 30;
  const sunday = (32 + 2 * (century % 4) + 2 * div(rest, 4) - moon - (rest % 4)) % 7;
  return dayOf(year, 3, 22) + moon + sunday - 7 * div(cycle + 11 * moon + 22 * sunday, 451);
}

const FIXED_NATIONAL = [[1, 1], [4, 21], [5, 1], [9, 7], [10, 12], [11, 2], [11, 15], [12, 25]];
// Carnival's two days, Good Friday and Corpus Christi.
const FROM_EASTER = [-48, -47, -2, 60];

export function nationalHolidays(year, knowsNovember20) {
  return [
    ...FIXED_NATIONAL.map(([month, day]) => dayOf(year, month, day)),
    ...FROM_EASTER.map((offset) => easter(year) + offset),
    ...(knowsNovember20 && year >= 2024 ? [dayOf(year, 11, 20)] : []),
  ];
}

/** The days on which B3 closes although the banks open. */
export function exchangeClosures(year) {
  let lastBusinessDay = dayOf(year, 12, 31);
  while (isWeekend(lastBusinessDay)) lastBusinessDay--;
  const days = [dayOf(year, 12, 24), lastBusinessDay];
  // São Paulo's own holidays, while B3 kept them.
  if (year <= 2021) days.push(dayOf(year, 1, 25));
  if (year <= 2021 && year !== 2020) days.push(dayOf(year, 7, 9));
  if (year >= 2006 && year <= 2019) days.push(dayOf(year, 11, 20));
  // The World Cup's opening match.
  if (year === 2014) days.push(dayOf(year, 6, 12));
  return days;
}

const nth = (n, wanted, year, month) => weekdayOnOrBefore(dayOf(year, month, 7 * n), wanted);
const sundayToMonday = (day) => (weekday(day) === SUNDAY ? day + 1 : day);
const nearestWeekday = (day) => (weekday(day) === SATURDAY ? day - 1 : sundayToMonday(day));

/** What American banks and exchanges share. `observed` moves a fixed date off the weekend. */
function americanHolidays(year, observed) {
  return [
    sundayToMonday(dayOf(year, 1, 1)), // Neither closes on the last day of the old year.
    nth(3, MONDAY, year, 1),
    nth(3, MONDAY, year, 2),
    weekdayOnOrBefore(dayOf(year, 5, 31), MONDAY),
    ...(year >= 2022 ? [observed(dayOf(year, 6, 19))] : []),
    observed(dayOf(year, 7, 4)),
    nth(1, MONDAY, year, 9),
    nth(4, THURSDAY, year, 11),
    observed(dayOf(year, 12, 25)),
  ];
}

/** The Federal Reserve's: Columbus and Veterans Day too, and a Saturday holiday does not move. */
export function newYorkHolidays(year) {
  const banksOnly = [nth(2, MONDAY, year, 10), sundayToMonday(dayOf(year, 11, 11))];
  return [...americanHolidays(year, sundayToMonday), ...banksOnly];
}

/** The NYSE's regular holidays. Grains traded through its days of mourning. */
export function cmeHolidays(year) {
  return [...americanHolidays(year, nearestWeekday), easter(year) - 2];
}
