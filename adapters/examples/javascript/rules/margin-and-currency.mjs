// Margin on commodities, and the currency in which each kind of investor settles (056/2024).

import { NEW_YORK } from "../core/calendar.mjs";
import { iso } from "../core/dates.mjs";
import { refuseIf } from "../core/errors.mjs";
import { isGiven } from "../core/params.mjs";
import { reads } from "../core/readings.mjs";
import { CONTRACTS } from "./catalogue.mjs";
import { settlementDays } from "./payment-days.mjs";

function usesPtax(contract) {
  const { product, style } = CONTRACTS[contract];
  if (product !== "SOY") return false;
  return style ? reads("soy-option-exchange-rate", "ptax") : reads("soy-exchange-rate", "b3");
}

/** oc056.I.7 and oc056.II.6. Only the options' clause names a day. */
export function marginDue(p, calendar) {
  if (!CONTRACTS[p.contract].style) return { margin_required: true };
  if (p.side === "buy") return { margin_required: false };
  const waitsForNewYork =
    p.investor !== "resident" && reads("non-resident-margin-day", "open-in-both");
  const days = settlementDays(calendar);
  const openDays = waitsForNewYork ? days.and(NEW_YORK) : days;
  return { margin_required: true, due_date: iso(openDays.after(p.trade_date)) };
}

/** oc056.I.6 for a contract in dollars, and oc056.VII.6 for one in reais. */
export function convert(p, { business, trading }) {
  const { product, currency: quotedIn, style } = CONTRACTS[p.contract];
  const isCoffeeOption = product === "ICF" && style !== undefined;
  const lacksRule = p.kind === "margin" || (p.kind === "costs" && !isCoffeeOption);
  refuseIf(quotedIn === "USD" && lacksRule, "left-to-b3");

  const currency = p.investor === "non-resident-2687" ? "USD" : "BRL";
  if (currency === quotedIn) return { amount: p.amount, currency };

  const byPtax = p.kind === "costs" || usesPtax(p.contract);
  const rateDays = reads("exchange-rate-day", "b3") ? trading : business;
  const day = p.kind === "final-settlement" ? rateDays.before(p.date) : p.date;
  const rate = (byPtax ? p.ptax : p.reference_rates).on(day);
  return {
    amount: (currency === "BRL" ? p.amount.times(rate) : p.amount.over(rate)).truncate(2),
    currency,
    rate_source: byPtax ? "ptax" : "reference",
    rate_date: iso(day),
  };
}

function dollarsToConvert(dollars) {
  if (reads("dollar-conversion", "cut-first")) return dollars.truncate(2);
  return reads("dollar-conversion", "rounded-first") ? dollars.roundHalfUp(2) : dollars;
}

/** oc056.I.6.b: a day's exact adjustment in reais, if the request has the rates for it. */
export function adjustmentInReais(p, dollars) {
  const series = usesPtax(p.contract) ? "ptax" : "reference_rates";
  if (!isGiven(p, series)) return undefined;
  return dollarsToConvert(dollars).times(p[series].on(p.date)).truncate(2);
}

/** oc056.I.6.a. */
export function passThrough({ amount_usd, reference_rate, contracted_rate }) {
  return { amount: amount_usd.times(reference_rate.over(contracted_rate).minus(1)).truncate(2) };
}
