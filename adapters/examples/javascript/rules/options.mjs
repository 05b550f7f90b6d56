// The exercise of options, and the listing of those on coffee.

import { dayIn, iso, isoMonth } from "../core/dates.mjs";
import { missingData, refuseIf } from "../core/errors.mjs";
import { ZERO, exact, percent } from "../core/exact.mjs";
import { accumulatedFactor } from "../core/powers.mjs";
import { reads } from "../core/readings.mjs";
import { CONTRACTS, isListed, underlyingMonth } from "./catalogue.mjs";
import { contractDates } from "./contracts.mjs";
import { paymentDay } from "./payment-days.mjs";
import { copomDates } from "./rate-dates.mjs";
import { carryIdi, presentValue } from "./rates.mjs";

const NOT_EXERCISED = { exercised: false };
const COPOM_BASE = exact(100);
const COPOM_SIZE_POINTS = exact(100);

const isCall = (p) => CONTRACTS[p.contract].right === "call";

/** The holder's side of the future, and the other side. */
const sides = (p) => (isCall(p) ? ["buy", "sell"] : ["sell", "buy"]);

const intrinsicValue = (p, price) => (isCall(p) ? price.minus(p.strike) : p.strike.minus(price));

function marketValue(p, name, day) {
  if (p[name] === undefined) throw missingData(name, iso(day));
  return p[name];
}

function cashExercise(exercised, amount, paidOn) {
  if (!exercised) return { exercised, amount: ZERO };
  return { exercised, amount: amount.truncate(2), payment_date: iso(paidOn) };
}

/** oc055.III.4 and oc055.III.5. The index stops at the scheduled expiry (oc055.III.6.a). */
export function idiExercise(p, calendar) {
  const { scheduled, finalPayment } = contractDates(p, calendar);
  const index = carryIdi(p, scheduled, calendar);
  const value = intrinsicValue(p, index).times(CONTRACTS[p.contract].pointValue);
  const exercised = value.isAbove(0) && p.instruction !== "block";
  return { ...cashExercise(exercised, value.times(p.quantity), finalPayment), index_value: index };
}

/** oc055.V.3, oc055.V.4 and oc055.V.5.a. */
export function di1Exercise(p, calendar) {
  if (p.instruction !== "exercise") return NOT_EXERCISED;
  const { scheduled, expiry, finalPayment } = contractDates(p, calendar);
  refuseIf(p.date !== expiry, "not-expiry-date");
  const month = underlyingMonth(p) ?? marketValue(p, "underlying_month", p.date);

  const holidayRates = calendar.ordinary.business
    .between(scheduled, expiry)
    .filter((day) => calendar.lost(day) && p.di_rates_pct.has(day))
    .map((day) => percent(p.di_rates_pct.on(day)));
  const future = contractDates({ contract: "DI1", month }, calendar);
  const holidays = reads("di1-option-holiday-days", "original") ? holidayRates.length : 0;
  const days = calendar.business.count(expiry, future.expiry) + holidays;
  const [holder_side, holder_pu_side] = sides(p);
  return {
    exercised: true,
    underlying_month: isoMonth(month),
    quantity: p.quantity,
    holder_side,
    holder_pu_side,
    unit_price: presentValue(p.strike_pct, days).times(accumulatedFactor(holidayRates)).round(2),
    payment_date: iso(finalPayment),
  };
}

/** A cancelled meeting counts as no change (oc055.VII.6.5), a range as its lower end (6.2). */
function targetChange(p) {
  if (p.cancelled_on !== undefined) return ZERO;
  const before = marketValue(p, "target_before_pct", p.meeting_end);
  const after = marketValue(p, "target_after_pct", p.meeting_end);
  return after.atMost(p.target_after_high_pct ?? after).minus(before);
}

/** oc055.VII.4 and oc055.VII.5. */
export function copomExercise(p, calendar) {
  const { finalPayment } = copomDates(p, calendar);
  const strike = COPOM_BASE.plus(p.change_pct);
  const fixing = COPOM_BASE.plus(targetChange(p));
  const amount = COPOM_SIZE_POINTS.times(CONTRACTS.CPM.pointValue).times(p.quantity);
  const outcome = cashExercise(strike.equals(fixing), amount, finalPayment);
  return { ...outcome, strike, fixing_value: fixing };
}

/** oc055.VII.6.5. */
export function copomCancellation({ listed, open_contracts }) {
  if (!listed) return { treatment: "never-listed" };
  return { treatment: open_contracts > 0 ? "settled-early" : "delisted" };
}

/** oc056.II.2 and its like. */
export function commodityExercise(p, calendar) {
  const { expiry } = contractDates(p, calendar);
  refuseIf(p.date > expiry, "contract-expired");
  // A holiday may have moved the expiry to a Dia Útil with no session.
  refuseIf(p.date !== expiry && !calendar.trading.has(p.date), "not-a-trading-day");
  if (p.instruction !== "exercise") {
    if (p.date !== expiry || p.instruction === "block") return NOT_EXERCISED;
    const price = marketValue(p, "underlying_price", p.date);
    if (!intrinsicValue(p, price).isAbove(0)) return NOT_EXERCISED;
  }
  const [holder_side, writer_side] = sides(p);
  const namesPaymentDay = CONTRACTS[p.contract].product !== "ICF";
  const paidOn = paymentDay(p.contract, calendar.business.after(p.date), calendar);
  return {
    exercised: true,
    underlying_month: isoMonth(underlyingMonth(p)),
    quantity: p.quantity,
    holder_side,
    writer_side,
    price: p.strike,
    payment_date: namesPaymentDay ? iso(paidOn) : undefined,
  };
}

/** oc056.XVII.1.listing. */
export function listing(p, { ordinary: { trading } }) {
  if (isListed("ICF", p.month)) {
    return { listing_date: iso(trading.after(marketValue(p, "future_listing_date"))) };
  }
  const countedFrom = reads("icf-serial-listing", "option-month") ? p.month : p.month - 1;
  return { listing_date: iso(trading.onOrAfter(dayIn(countedFrom - 3, 1))) };
}
