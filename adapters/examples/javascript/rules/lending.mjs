// The life of a securities loan (054/2024).

import { iso } from "../core/dates.mjs";
import { refuseIf } from "../core/errors.mjs";
import { percent } from "../core/exact.mjs";
import { growth } from "../core/powers.mjs";
import { reads } from "../core/readings.mjs";
import { LOANS, loanDates, tradeSettlement } from "./loan-dates.mjs";
import { settlementDays } from "./payment-days.mjs";

const ACCEPTED = { accepted: true };

function checkWindow(day, first, last) {
  refuseIf(day < first, "before-window");
  refuseIf(day > last, "after-deadline");
}

function checkDecimals(ratePct) {
  refuseIf(!ratePct.isMultipleOf("0.00001"), "too-many-decimals");
}

export function terms({ contract }) {
  const { registered } = LOANS[contract];
  return {
    opening_settlement: registered ? "gross" : "net",
    closing_settlement: "net",
    borrower_posts_margin: true,
    lender_posts_margin: !registered,
  };
}

export function validate({ contract, asset, rate_pct }) {
  refuseIf(!LOANS[contract].assets.includes(asset), "asset-not-eligible");
  checkDecimals(rate_pct);
  return ACCEPTED;
}

export function referencePrice({ trade_date, average_prices }, { trading }) {
  const session = trading.before(trade_date);
  const day = average_prices.days().findLast((priced) => priced <= session) ?? session;
  return { price: average_prices.on(day), price_date: iso(day) };
}

export function dates(p, calendar) {
  const loan = loanDates(p, calendar);
  return {
    trade_settlement: iso(tradeSettlement(p, calendar)),
    grace_date: iso(loan.grace),
    maturity: iso(loan.maturity),
    early_settlement_deadline: iso(loan.earlyDeadline),
    amendment_deadline: iso(loan.amendmentDeadline),
  };
}

/** oc054.I.2.ii and oc054.I.2.iii. */
export function earlySettlement(p, calendar) {
  refuseIf(!calendar.business.has(p.request_date), "not-a-business-day");
  const loan = loanDates(p, calendar);
  const isRecall = p.requested_by === "lender";
  refuseIf(isRecall && LOANS[p.contract].registered && !p.lender_may_recall, "recall-not-agreed");
  checkWindow(p.request_date, loan.grace, isRecall ? loan.maturity - 1 : loan.earlyDeadline);
  refuseIf(p.requested_quantity > p.quantity, "quantity-exceeds-open");
  return {
    remaining_quantity: p.quantity - p.requested_quantity,
    settlement_date: isRecall ? undefined : iso(settlementDays(calendar).after(p.request_date)),
  };
}

/** oc054.I.2.iv. Only annex IV counts the last day however the loan ends. */
export function remuneration(p, calendar) {
  const countsLastDay =
    p.contract === "electronic-d1" || p.ending === "renewal" || reads("lending-days", "full-term");
  const end = countsLastDay ? p.end_date + 1 : p.end_date;
  const days = calendar.business.count(tradeSettlement(p, calendar) + 1, end);
  const interest = growth(percent(p.rate_pct), days).minus(1);
  return { days, amount: p.price.times(p.quantity).times(interest).truncate(2) };
}

/** oc054.I.3. */
export function cancellation(p) {
  refuseIf(!LOANS[p.contract].registered, "not-cancellable");
  refuseIf(p.request_date !== p.trade_date, "after-deadline");
  refuseIf(!p.counterparty_agrees || !p.b3_authorises, "consent-missing");
  return ACCEPTED;
}

/** oc054.I.4. The window opens the day after the trade, whatever the grace date. */
export function amendment(p, calendar) {
  refuseIf(!calendar.business.has(p.request_date), "not-a-business-day");
  const loan = loanDates(p, calendar);
  refuseIf(!LOANS[p.contract].amendable.includes(p.term), "term-not-changeable");
  checkWindow(p.request_date, loan.firstDay, loan.amendmentDeadline);
  return ACCEPTED;
}

/** oc054.I.5 and oc054.III.4. */
export function renewal(p, calendar) {
  refuseIf(!calendar.business.has(p.renewal_date), "not-a-business-day");
  const loan = loanDates(p, calendar);
  const { registered } = LOANS[p.contract];
  const automatic = p.renewal === "automatic";
  const changesTerms =
    (p.new_maturity ?? p.new_grace_date ?? p.new_lender_may_recall) !== undefined;
  const changesAmounts = (p.new_quantity ?? p.new_rate_pct) !== undefined;
  refuseIf(registered && automatic, "no-automatic-renewal");
  refuseIf((!registered && changesTerms) || (automatic && changesAmounts), "term-not-changeable");
  checkWindow(p.renewal_date, loan.grace, loan.maturity);

  const open = p.quantity - (p.settled_quantity ?? 0);
  const quantity = p.new_quantity ?? open;
  refuseIf(open <= 0, "nothing-to-renew");
  refuseIf(quantity > open, "quantity-exceeds-open");
  refuseIf(registered && (p.new_maturity ?? loan.maturity) <= loan.maturity, "maturity-not-later");

  const newLoan = {
    contract: p.contract,
    trade_date: p.renewal_date,
    agreed_maturity: p.new_maturity,
    agreed_grace_date: p.new_grace_date,
  };
  const { grace, maturity } = loanDates(newLoan, calendar);
  const rate_pct = p.new_rate_pct ?? p.rate_pct;
  checkDecimals(rate_pct);
  return {
    quantity,
    rate_pct,
    grace_date: iso(grace),
    maturity: iso(maturity),
    lender_may_recall: p.new_lender_may_recall,
  };
}

/** oc054.I.6. The electronic annexes allow cover and never require it. */
export function coverage(p) {
  refuseIf(p.covered_quantity > p.quantity, "quantity-exceeds-open");
  return {
    coverage_required: LOANS[p.contract].registered && !p.margin_sufficient,
    uncovered_quantity: p.quantity - p.covered_quantity,
  };
}
