// The daily adjustment of a futures position (clause 2 of each future's annex).

import { iso } from "../core/dates.mjs";
import { invalid, refuseIf } from "../core/errors.mjs";
import { ONE, ZERO } from "../core/exact.mjs";
import { accumulatedFactor, dailyFactor } from "../core/powers.mjs";
import { reads } from "../core/readings.mjs";
import { CONTRACTS } from "./catalogue.mjs";
import { contractDates } from "./contracts.mjs";
import { adjustmentInReais } from "./margin-and-currency.mjs";
import { cashDayAfter } from "./payment-days.mjs";
import { FACE_VALUE, diRateOn, presentValue } from "./rates.mjs";

const B3_FACTOR_DECIMALS = 7;

/** One step for each ordinary Dia Útil since the last session, with its DI rate if it has one. */
function correctionSteps(p, scheduledExpiry, calendar) {
  const days = calendar.ordinary.business.between(calendar.trading.before(p.date), p.date);
  return days.map((day, position) => ({
    // oc055.I.4.a: a postponed expiry earns no more DI.
    rate: day < scheduledExpiry ? diRateOn(day, p.di_rates_pct, calendar) : undefined,
    day,
    nextDay: days[position + 1] ?? p.date,
  }));
}

/** Joins steps that follow one another: the pro rata of the day between them cancels out. */
function unbrokenSpans(steps) {
  const spans = [];
  for (const { day, nextDay } of steps) {
    if (spans.at(-1)?.nextDay === day) spans.at(-1).nextDay = nextDay;
    else spans.push({ day, nextDay });
  }
  return spans;
}

/** oc055.I.2.b and oc055.II.2.b. DI1 is DAP with no inflation to take out. */
function correctedPrice(p, scheduledExpiry, calendar) {
  const isDap = p.contract === "DAP";
  const inflationOver = ({ day, nextDay }) => {
    if (!isDap) return ONE;
    const from = p.ipca_pro_rata.on(day);
    return p.ipca_pro_rata.on(nextDay).over(from);
  };
  const readingOn = (day) =>
    day < scheduledExpiry ? "dap-holiday-correction" : "dap-postponed-correction";
  const steps = correctionSteps(p, scheduledExpiry, calendar)
    .filter(({ rate, day }) => rate || reads(readingOn(day), "no-di-term"));

  if (reads(isDap ? "dap-factor" : "di1-factor", "text")) {
    const rates = steps.flatMap(({ rate }) => rate ?? []);
    const grown = p.previous_price.times(accumulatedFactor(rates));
    const price = unbrokenSpans(steps)
      .reduce((value, span) => value.over(inflationOver(span)), grown);
    return { price, shown: price.round(6) };
  }
  const cut = (factor) => factor.truncate(B3_FACTOR_DECIMALS);
  const diFactor = ({ rate }) => (rate ? dailyFactor(rate) : ONE);
  const price = steps
    .map((step) => cut(cut(diFactor(step)).over(cut(inflationOver(step)))))
    .reduce((value, factor) => value.times(factor), p.previous_price)
    .round(2);
  return { price, shown: price };
}

// Each of the three below gives the points that a buyer gains, scaled by any index or exchange
// rate, and whatever it changes in the result.

function rateAdjustment(p, { scheduled, expiry }, calendar) {
  const corrected = p.previous_price && correctedPrice(p, scheduled, calendar);
  const base =
    corrected?.price ??
    p.trade_price ??
    presentValue(p.trade_rate_pct, calendar.business.count(p.date, expiry));
  // The buyer of the rate is the seller of the PU.
  const points = base.minus(p.date === expiry ? FACE_VALUE : p.settlement_price);
  return {
    points: p.contract === "DAP" ? points.times(p.ipca_pro_rata.on(p.date)) : points,
    corrected_previous_price: corrected?.shown,
  };
}

function priceAdjustment(p) {
  if (p.trade_rate_pct) throw invalid("Only DI1 and DAP trade in rates");
  return { points: p.settlement_price.minus(p.previous_price ?? p.trade_price) };
}

function t10Adjustment(p, { expiry, fxDate }) {
  const lastDayReads = (option) => p.date === expiry && reads("t10-last-day", option);
  refuseIf(lastDayReads("expired"), "contract-expired");
  const move = priceAdjustment(p).points;
  if (lastDayReads("no-adjustment")) return { points: ZERO, currency: "BRL" };
  const byClause3 = lastDayReads("clause-3");
  const points = move.times(p.ptax.on(byClause3 ? fxDate : p.date));
  return { points, currency: "BRL", ...(byClause3 && { payment_date: iso(expiry) }) };
}

const ADJUSTMENTS = { DI1: rateAdjustment, DAP: rateAdjustment, T10: t10Adjustment };

export function dailySettlement(p, calendar) {
  if ([p.previous_price, p.trade_price, p.trade_rate_pct].filter(Boolean).length !== 1) {
    throw invalid("Give one of previous_price, trade_price and trade_rate_pct");
  }
  refuseIf(!calendar.trading.has(p.date), "not-a-trading-day");
  const dates = contractDates(p, calendar);
  refuseIf(p.date > dates.expiry, "contract-expired");
  refuseIf(p.contract === "ICF" && p.date >= (p.allocation_date ?? Infinity), "delivery-allocated");

  const { pointValue, currency } = CONTRACTS[p.contract];
  const { points, ...more } = (ADJUSTMENTS[p.contract] ?? priceAdjustment)(p, dates, calendar);
  const position = p.side === "buy" ? p.quantity : -p.quantity;
  const amount = points.times(pointValue).times(position);
  const inDollars = (more.currency ?? currency) === "USD";
  return {
    amount: amount.truncate(2),
    currency,
    amount_brl: inDollars ? adjustmentInReais(p, amount) : undefined,
    payment_date: iso(cashDayAfter(p.contract, p.date, calendar)),
    ...more,
  };
}
