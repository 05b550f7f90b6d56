// The prices at which futures close (clause 3 of each future's annex).

import { dayIn, iso } from "../core/dates.mjs";
import { sum } from "../core/exact.mjs";
import { reads } from "../core/readings.mjs";
import { CONTRACTS } from "./catalogue.mjs";
import { contractDates } from "./contracts.mjs";
import { FACE_VALUE } from "./rates.mjs";

export const BAG_KG = 60;
const BUSHEL_KG = "27.216";

const dollarsPerBag = (cents) => cents.over(100).times(BAG_KG).over(BUSHEL_KG).round(4);

const mean = (index, days) => sum(days.map((day) => index.on(day))).over(days.length);

/** oc056.I.4.a: CME's price of the holiday holds if there is one. */
function sjcPrice(p, calendar) {
  const { scheduled, expiry } = contractDates(p, calendar);
  return dollarsPerBag(p.index.on(p.index.has(scheduled) ? scheduled : expiry));
}

/** oc056.IV.3.a: the window is in calendar days, and no holiday changes it. */
function soyPrice({ month, index }) {
  const [first, last] = [dayIn(month - 1, 1), dayIn(month - 1, 15)];
  const days = index.days().filter((day) => day >= first && day <= last);
  if (!days.length) throw index.missing(first);
  return mean(index, days).roundHalfUp(2);
}

function indicatorMean(p, calendar, length, openDays) {
  const end = contractDates(p, calendar).expiry + 1;
  return mean(p.index, openDays.between(openDays.shift(end, -length), end));
}

/** oc056.X.3 and oc056.XIII.3. */
function fiveDayPrice(p, calendar) {
  const inSessions = reads("index-window", "by-annex")
    ? p.contract === "BGI"
    : reads("index-window", "trading-days");
  const openDays = inSessions ? calendar.trading : calendar.business;
  // Neither clause rounds the mean, so the protocol's half up holds and not the reading on ties.
  return indicatorMean(p, calendar, 5, openDays).roundHalfUp(2);
}

export const FINAL_PRICES = {
  DI1: () => FACE_VALUE,
  DAP: () => FACE_VALUE,
  SJC: sjcPrice,
  SOY: soyPrice,
  CCM: (p, calendar) => indicatorMean(p, calendar, 3, calendar.business).round(2),
  BGI: fiveDayPrice,
  ETH: fiveDayPrice,
};

export const finalPrice = (p, calendar) => ({ price: FINAL_PRICES[p.contract](p, calendar) });

export const cmePrice = (p) => ({ price: dollarsPerBag(p.cents_per_bushel) });

/** oc056.I.3.a. */
export function settlementValue(p, calendar) {
  const { pointValue, currency } = CONTRACTS[p.contract];
  return {
    amount: p.price.times(pointValue).times(p.quantity).truncate(2),
    currency,
    payment_date: iso(contractDates(p, calendar).finalPayment),
  };
}
