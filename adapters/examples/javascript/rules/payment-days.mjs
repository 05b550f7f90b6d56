// When money moves, given the day on which a clause makes it due.

import { NEW_YORK } from "../core/calendar.mjs";
import { reads } from "../core/readings.mjs";
import { COMMODITY_FUTURES, CONTRACTS } from "./catalogue.mjs";

/** The days on which the clearing house settles, be it a payment, a margin or a loan. */
export const settlementDays = ({ business, trading }) =>
  reads("no-session-settlement", "b3") ? trading : business;

/** The first day from `due` on that allows a payment. Only commodities wait for New York. */
export function paymentDay(contract, due, calendar) {
  const days = settlementDays(calendar);
  const isCommodity = COMMODITY_FUTURES.includes(CONTRACTS[contract].product);
  const waitsForNewYork = isCommodity && reads("new-york-holiday", "b3");
  return (waitsForNewYork ? days.and(NEW_YORK) : days).onOrAfter(due);
}

/** When a future's adjustment, or an option's premium, of `day` is paid. */
export function cashDayAfter(contract, day, calendar) {
  const { cashDay } = CONTRACTS[contract];
  const byReading = reads("premium-day", "trading-day") ? "trading" : "business";
  const due = calendar[cashDay === "by-reading" ? byReading : cashDay].after(day);
  return paymentDay(contract, due, calendar);
}
