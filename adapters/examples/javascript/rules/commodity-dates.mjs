// The dates of the contracts of 056/2024. An extraordinary holiday moves soybeans and the coffee
// future forward, and everything else back.

import { CME } from "../core/calendar.mjs";
import { FRIDAY, dayIn, lastDayIn, weekdayOnOrBefore } from "../core/dates.mjs";
import { reads } from "../core/readings.mjs";

export const postponed = (day, calendar) =>
  calendar.lost(day) ? calendar.landing.after(day) : day;

const advanced = (day, calendar) => (calendar.lost(day) ? calendar.landing.before(day) : day);

const lastSession = (month, { ordinary }) => ordinary.trading.onOrBefore(lastDayIn(month));

const sessionFrom = (month, day, { ordinary }) => ordinary.trading.onOrAfter(dayIn(month, day));

/** oc056.I.1, oc056.I.3.a and oc056.I.4.a. */
function sjcDates({ month }, calendar) {
  const scheduled = calendar.ordinary.trading.shift(dayIn(month, 1), -2);
  const expiry = postponed(scheduled, calendar);
  const finalPayment = expiry === scheduled ? calendar.business.after(expiry) : expiry;
  const lastTradingDay = calendar.trading.onOrBefore(scheduled);
  return { scheduled, expiry, lastTradingDay, finalPayment };
}

/** SOY and both soybean options stop trading a session before they expire. */
function soybeanDates(scheduled, calendar) {
  const expiry = postponed(scheduled, calendar);
  const lastTradingDay = calendar.trading.before(scheduled);
  return { scheduled, expiry, lastTradingDay, finalPayment: calendar.business.after(expiry) };
}

const soyDates = ({ month }, calendar) =>
  soybeanDates(sessionFrom(month - 1, 16, calendar), calendar);

/** oc056.II.1. */
function sjcOptionDates({ month }, calendar) {
  const { business, trading } = calendar.ordinary;
  const friday = weekdayOnOrBefore(business.shift(lastSession(month - 1, calendar), -2), FRIDAY);
  return soybeanDates(trading.and(CME).onOrBefore(friday), calendar);
}

/** The futures that settle on an indicator trade until they expire. */
function indexFutureDates(scheduled, calendar, paymentDays) {
  const expiry = advanced(scheduled, calendar);
  const lastTradingDay = calendar.trading.onOrBefore(scheduled);
  return { scheduled, expiry, lastTradingDay, finalPayment: paymentDays.after(expiry) };
}

function ccmDates({ month }, calendar) {
  const scheduled = sessionFrom(month, 15, calendar);
  // oc056.VII.3.a pays on a Dia Útil, but oc056.VII.4.a on a session.
  const paymentDays = calendar.lost(scheduled) ? calendar.trading : calendar.business;
  return indexFutureDates(scheduled, calendar, paymentDays);
}

const monthEndDates = ({ month }, calendar) =>
  indexFutureDates(lastSession(month, calendar), calendar, calendar.trading);

function advancedOptionDates(scheduled, calendar, lastDays = calendar.trading) {
  const expiry = advanced(scheduled, calendar);
  const countedFrom = reads("moved-option-last-day", "before-expiry") ? expiry : scheduled;
  const lastTradingDay = lastDays.before(countedFrom);
  return { scheduled, expiry, lastTradingDay, finalPayment: calendar.business.after(expiry) };
}

function ccmOptionDates({ contract, month }, calendar) {
  // oc056.IX.1 words the put's last day in Dias Úteis.
  const lastDays = contract === "CCM-put" ? calendar.business : calendar.trading;
  return advancedOptionDates(sessionFrom(month, 15, calendar), calendar, lastDays);
}

const monthEndOptionDates = ({ month }, calendar) =>
  advancedOptionDates(lastSession(month, calendar), calendar);

/** oc056.XVII.1. */
function icfOptionDates({ month }, calendar) {
  const secondFriday = weekdayOnOrBefore(dayIn(month - 1, 14), FRIDAY);
  const scheduled = calendar.ordinary.trading.onOrBefore(secondFriday);
  return { ...advancedOptionDates(scheduled, calendar), finalPayment: undefined };
}

/** ICF's dates before any extraordinary holiday (oc056.XVI.1.dates, oc056.XVI.5.a). */
export function icfSchedule(month, { ordinary }) {
  const days = reads("icf-expiry", "b3") ? ordinary.trading : ordinary.business;
  const monthEnd = days.onOrBefore(lastDayIn(month));
  return {
    expiry: ordinary.trading.shift(monthEnd, -6),
    lastTradingDay: days.shift(monthEnd, -6),
    noticeStart: ordinary.business.onOrAfter(dayIn(month, 1)),
    noticeEnd: days.shift(monthEnd, -7),
  };
}

/** oc056.XVI.6.a. */
function icfDates({ month }, calendar) {
  const { expiry: scheduled, lastTradingDay } = icfSchedule(month, calendar);
  return {
    scheduled,
    expiry: postponed(scheduled, calendar),
    lastTradingDay: advanced(calendar.lost(scheduled) ? scheduled : lastTradingDay, calendar),
  };
}

export const COMMODITY_DATES = {
  SJC: { future: sjcDates, option: sjcOptionDates },
  SOY: { future: soyDates, option: soyDates },
  CCM: { future: ccmDates, option: ccmOptionDates },
  BGI: { future: monthEndDates, option: monthEndOptionDates },
  ETH: { future: monthEndDates, option: monthEndOptionDates },
  ICF: { future: icfDates, option: icfOptionDates },
};
