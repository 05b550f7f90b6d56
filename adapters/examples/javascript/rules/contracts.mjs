// What every listed contract has: terms, dates, orders and, for an option, a premium.

import { iso, isoMonth } from "../core/dates.mjs";
import { refuseIf } from "../core/errors.mjs";
import { reads } from "../core/readings.mjs";
import { CONTRACTS, underlyingMonth } from "./catalogue.mjs";
import { COMMODITY_DATES, icfSchedule } from "./commodity-dates.mjs";
import { cashDayAfter, paymentDay } from "./payment-days.mjs";
import { copomDates, dapDates, firstSessionDates, t10Dates } from "./rate-dates.mjs";
import { tickOf } from "./ticks.mjs";

const RATE_DATES = { DAP: dapDates, CPM: copomDates, T10: t10Dates };
const T10_CUT_OFF = "10:45";

/** `scheduled` is the expiry on the ordinary calendar; the other dates allow for holidays. */
export function contractDates(p, calendar) {
  const { product, style } = CONTRACTS[p.contract];
  const commodityRule = COMMODITY_DATES[product]?.[style ? "option" : "future"];
  const found = (commodityRule ?? RATE_DATES[product] ?? firstSessionDates)(p, calendar);
  if (found.finalPayment === undefined) return found;
  return { ...found, finalPayment: paymentDay(p.contract, found.finalPayment, calendar) };
}

/** B3's register lets SOY and most options trade on the expiry, which clause 1 does not. */
function endOfTrading(reading, contract, { expiry, lastTradingDay }, { trading }) {
  const inDoubt = contract === "SOY" || (CONTRACTS[contract].style && contract !== "CPM");
  return inDoubt && reads(reading, "b3") ? trading.onOrBefore(expiry) : lastTradingDay;
}

export function terms(p, calendar) {
  const { currency, pointValue, decimals, months, style } = CONTRACTS[p.contract];
  const tick = tickOf(p, calendar);
  return { currency, point_value: pointValue, tick, quote_decimals: decimals, months, style };
}

export function dates(p, calendar) {
  const found = contractDates(p, calendar);
  const { expiry, finalPayment, fixing, fxDate } = found;
  return {
    expiry: iso(expiry),
    last_trading_day: iso(endOfTrading("last-trading-day", p.contract, found, calendar)),
    final_payment: iso(finalPayment),
    fixing: iso(fixing),
    fx_date: iso(fxDate),
    underlying_month: isoMonth(underlyingMonth(p)),
  };
}

function isTooLate(p, calendar) {
  const found = contractDates(p, calendar);
  const lastTradingDay = endOfTrading("expiry-day-order", p.contract, found, calendar);
  if (p.date > lastTradingDay) return true;
  if (p.contract === "T10") {
    return p.date === lastTradingDay && (p.new_york_time ?? "") > T10_CUT_OFF;
  }
  // Only coffee closes its ex-pit window early, when delivery notices begin (oc056.XVI.8).
  return p.contract === "ICF" && p.ex_pit && p.date >= icfSchedule(p.month, calendar).noticeStart;
}

export function validateOrder(p, calendar) {
  refuseIf(!calendar.trading.has(p.date), "not-a-trading-day");
  refuseIf(isTooLate(p, calendar), "after-deadline");
  refuseIf(p.contract === "CPM" && !p.price.isWithin(0, 100), "premium-out-of-range");
  refuseIf(!p.price.isMultipleOf(tickOf(p, calendar)), "off-tick");
  return { accepted: true };
}

export function premium(p, calendar) {
  refuseIf(!calendar.trading.has(p.trade_date), "not-a-trading-day");
  const { product, pointValue, currency } = CONTRACTS[p.contract];
  const amount = p.premium.times(pointValue).times(p.quantity);
  return {
    // oc056.II.3.a and its put are the only premium clauses that round.
    amount: product === "SJC" ? amount.round(2) : amount.truncate(2),
    currency,
    payment_date: iso(cashDayAfter(p.contract, p.trade_date, calendar)),
  };
}
