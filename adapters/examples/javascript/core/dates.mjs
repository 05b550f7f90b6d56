// A day is its number of days since 1970-01-01, and a month is year x 12 + (month - 1).

import { invalid } from "./errors.mjs";

const DAY_MS = 86_400_000;
export const [SUNDAY, MONDAY, THURSDAY, FRIDAY, SATURDAY] = [0, 1, 4, 5, 6];

export const dayOf = (year, month, day) =>
  new Date(0).setUTCFullYear(year, month - 1, day) / DAY_MS;

const isoTexts = new Map();

export function iso(day) {
  if (day === undefined) return undefined;
  if (!isoTexts.has(day)) isoTexts.set(day, new Date(day * DAY_MS).toISOString().slice(0, 10));
  return isoTexts.get(day);
}

export function parseDay(text) {
  const match = typeof text === "string" && /^(\d{4})-(\d\d)-(\d\d)$/.exec(text);
  const day = match && dayOf(Number(match[1]), Number(match[2]), Number(match[3]));
  if (!match || iso(day) !== text) throw invalid('Expected a real date, as "2024-05-31"');
  return day;
}

export function parseMonth(text) {
  const match = typeof text === "string" && /^(\d{4})-(0[1-9]|1[0-2])$/.exec(text);
  if (!match) throw invalid('Expected a month, as "2024-05"');
  return Number(match[1]) * 12 + Number(match[2]) - 1;
}

export const weekday = (day) => (((day + THURSDAY) % 7) + 7) % 7;

export const isWeekend = (day) => weekday(day) === SATURDAY || weekday(day) === SUNDAY;

export const weekdayOnOrBefore = (day, wanted) => day - ((weekday(day) - wanted + 7) % 7);

export function monthOf(day) {
  const date = new Date(day * DAY_MS);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

/** 1 for January, to 12. */
export const monthNumber = (month) => (month % 12) + 1;

export const dayIn = (month, day) => dayOf(Math.floor(month / 12), monthNumber(month), day);

export const dayOfMonth = (day) => day - dayIn(monthOf(day), 0);

export const lastDayIn = (month) => dayIn(month + 1, 0);

export const isoMonth = (month) =>
  month === undefined ? undefined : iso(dayIn(month, 1)).slice(0, 7);

/** The same day of the month, or the month's last where it has none (29 February). */
export function addYears(day, years) {
  const later = monthOf(day) + 12 * years;
  return Math.min(dayIn(later, dayOfMonth(day)), lastDayIn(later));
}
