// Delivery against the ICF future (056/2024, annex XVI).

import { iso } from "../core/dates.mjs";
import { invalid, refuseIf } from "../core/errors.mjs";
import { ONE, ZERO, exact, percent, sum } from "../core/exact.mjs";
import { needed } from "../core/params.mjs";
import { reads } from "../core/readings.mjs";
import { CONTRACTS } from "./catalogue.mjs";
import { icfSchedule, postponed } from "./commodity-dates.mjs";
import { BAG_KG } from "./final-prices.mjs";
import { paymentDay } from "./payment-days.mjs";

const NOTICE_CUT_OFF = "18:00";
const FIRST_DISCOUNT_DAY = { coast: 91, plateau: 151 };
const DISCOUNT_STEP_DAYS = 30;
const DISCOUNT_STEP_PCT = exact("0.5");

/** oc056.XVI.4, oc056.XVI.5.a and oc056.XVI.6.a. */
function noticeWindow(month, calendar) {
  const { noticeStart, noticeEnd } = icfSchedule(month, calendar);
  const sampleDeadline = calendar.ordinary.business.shift(noticeEnd, -10);
  return { start: noticeStart, end: postponed(noticeEnd, calendar), sampleDeadline };
}

export function window({ month }, calendar) {
  const { start, end, sampleDeadline } = noticeWindow(month, calendar);
  return { notice_start: iso(start), notice_end: iso(end), sample_deadline: iso(sampleDeadline) };
}

/** oc056.XVI.4. */
export function certificate({ month, date }, calendar) {
  if (date > noticeWindow(month, calendar).sampleDeadline) return { guaranteed: false };
  const due = postponed(calendar.ordinary.business.shift(date, 5), calendar);
  return { guaranteed: true, due_date: iso(due) };
}

/** oc056.XVI.5 and oc056.XVI.7. */
export function notice({ month, date, time }, calendar) {
  const { business, trading } = calendar;
  const { start, end } = noticeWindow(month, calendar);
  refuseIf(!business.has(date), "not-a-business-day");
  refuseIf(date < start, "before-window");
  refuseIf(date > end || (date === end && time > NOTICE_CUT_OFF), "after-deadline");
  const allocated = business.after(date);
  const later = (days) => iso(business.shift(allocated, days));
  const paidAfter = (days) => iso(paymentDay("ICF", business.shift(allocated, days), calendar));
  return {
    allocation_date: iso(allocated),
    last_adjustment_date: iso(trading.before(allocated)),
    billing_deadline: `${later(2)}T16:00`,
    inspection_deadline: `${later(2)}T09:00`,
    replacement_deadline: `${later(5)}T09:00`,
    buyer_payment_date: paidAfter(3),
    seller_payment_date: paidAfter(5),
  };
}

/** oc056.XVI.5.b. The clause does not rank positions of the same day, so they go by account. */
export function allocation({ date, lots, long_positions, opening_dates, chosen_lots }) {
  const buyers = [...long_positions.keys()].sort().map((account) => {
    if (!opening_dates.has(account)) throw invalid(`No opening date for ${account}`);
    return { account, opened: opening_dates.get(account), received: 0 };
  });
  buyers.sort((a, b) => a.opened - b.opened);

  let left = lots;
  function give(buyer, wanted) {
    const given = Math.min(wanted, left, long_positions.get(buyer.account) - buyer.received);
    buyer.received += given;
    left -= given;
  }
  for (const buyer of buyers) give(buyer, chosen_lots?.get(buyer.account) ?? 0);
  for (const buyer of buyers) if (buyer.opened < date) give(buyer, left);
  refuseIf(left > 0, "quantity-exceeds-open");
  const received = buyers.map((buyer) => [buyer.account, buyer.received]);
  return { allocated_lots: Object.fromEntries(received) };
}

/** oc056.XVI.5.c. */
export function thirdParty({ party, investor }) {
  const required = investor !== "resident";
  const standIn = party === "seller" ? "resident-substitute" : "legal-representative";
  return {
    nominee_required: required,
    nominee: required ? standIn : "third-party",
    before_notice: party === "seller",
  };
}

function ageingDiscountPct({ allocation_date, certificate_date, origin }) {
  const age = allocation_date - certificate_date + (reads("certificate-age", "day-1") ? 1 : 0);
  const steps = Math.floor((age - FIRST_DISCOUNT_DAY[origin]) / DISCOUNT_STEP_DAYS) + 1;
  return DISCOUNT_STEP_PCT.times(Math.max(steps, 0));
}

/** oc056.XVI.5.e. The bracket is a price for one bag, and the weight is in kilograms. */
export function deliveryValue(p, { trading }) {
  const discountPct = ageingDiscountPct(p);
  const perBag = p.settlement_prices
    .on(trading.before(p.allocation_date))
    .times(ONE.minus(percent(discountPct)))
    .plus(p.screen_differential ?? ZERO)
    .minus(p.freight ?? ZERO);
  const amount = perBag.times(p.reweighed_kg ?? p.weight_kg).over(BAG_KG).truncate(2);
  return { ageing_discount_pct: discountPct, amount, currency: CONTRACTS.ICF.currency };
}

function withIcms(value, rate) {
  if (reads("icms-base", "on-top")) return value.times(ONE.plus(rate));
  if (!rate.isBelow(1)) throw invalid("A tax inside the invoice must be below 100%");
  return value.over(ONE.minus(rate));
}

/** oc056.XVI.5.f. The contribution comes off the settlement value, not off the invoice. */
export function invoice(p) {
  const contribution = percent(p.rural_producer ? needed(p, "social_security_pct") : ZERO);
  return {
    invoice_amount: withIcms(p.settlement_value, percent(p.icms_pct ?? ZERO)).truncate(2),
    net_value: p.settlement_value.times(ONE.minus(contribution)).truncate(2),
  };
}

/** oc056.XVI.7. */
export function inspection({ lots, price, expenses, lots_conform }) {
  const further = reads("inspection-further-lots", "each") ? lots - 2 : 1;
  const chargesPct = ["1", "0.5", exact("0.3").times(further)].slice(0, lots);
  const charge = price.times(CONTRACTS.ICF.pointValue).times(percent(sum(chargesPct)));
  return { amount: charge.plus(expenses).truncate(2), payer: lots_conform ? "buyer" : "seller" };
}

/** oc056.XVI.5.h: 1% a day. */
export function fine({ party, settlement_value, days_late }) {
  return { amount: settlement_value.times(percent(days_late)).truncate(2), payer: party };
}
