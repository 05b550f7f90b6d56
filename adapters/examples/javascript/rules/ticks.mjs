// The least step of an order's price. Only DI1's varies (oc055.I.1).

import { dayOfMonth, monthOf } from "../core/dates.mjs";
import { reads } from "../core/readings.mjs";
import { CONTRACTS } from "./catalogue.mjs";
import { firstSessionDates } from "./rate-dates.mjs";

function monthsToExpiry(p, calendar) {
  const months = p.month - monthOf(p.date);
  if (reads("di1-tick-term", "calendar-months")) return months;
  const oddDays = dayOfMonth(firstSessionDates(p, calendar).scheduled) - dayOfMonth(p.date);
  if (reads("di1-tick-term", "whole-months")) return oddDays < 0 ? months - 1 : months;
  return oddDays > 0 ? months + 1 : months;
}

/** DI1's tick widens with the term, so there is none without a month. */
export function tickOf(p, calendar) {
  if (p.contract !== "DI1" || p.month === undefined) return CONTRACTS[p.contract].tick;
  const term = monthsToExpiry(p, calendar);
  if (term <= 3) return "0.002";
  return term <= 60 ? "0.005" : "0.01";
}
