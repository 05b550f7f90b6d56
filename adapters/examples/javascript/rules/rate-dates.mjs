// The dates of the contracts of 055/2024. An extraordinary holiday always moves them forward.

import { NEW_YORK } from "../core/calendar.mjs";
import { dayIn, lastDayIn } from "../core/dates.mjs";
import { needed } from "../core/params.mjs";
import { reads } from "../core/readings.mjs";

const DECISION_LIMIT = "19:00";

function expiringFrom(day, { ordinary, trading }) {
  const scheduled = ordinary.trading.onOrAfter(day);
  const expiry = trading.onOrAfter(scheduled);
  const lastTradingDay = trading.before(scheduled);
  return { scheduled, expiry, lastTradingDay, finalPayment: trading.after(expiry) };
}

/** DI1, the options on it and the options on the IDI. */
export const firstSessionDates = ({ month }, calendar) => expiringFrom(dayIn(month, 1), calendar);

export function dapDates({ month }, calendar) {
  const dates = expiringFrom(dayIn(month, 15), calendar);
  // oc055.II.3 pays on a Dia Útil, where DI1 waits for a session.
  return { ...dates, finalPayment: calendar.business.after(dates.expiry) };
}

/** oc055.VII.2, with the cases of oc055.VII.6 and oc055.VII.7.a. */
export function copomDates(p, calendar) {
  const meetingEnd = needed(p, "meeting_end");
  const decision = p.decision_date ?? meetingEnd;
  const dates = expiringFrom((p.cancelled_on ?? Math.min(meetingEnd, decision)) + 1, calendar);
  if (p.cancelled_on !== undefined || decision <= meetingEnd) return dates;

  const firstDayInTime = (p.decision_time ?? "") > DECISION_LIMIT ? decision + 1 : decision;
  if (firstDayInTime <= dates.expiry && !calendar.lost(meetingEnd)) return dates;

  // The clause postpones the expiry alone: trading does not reopen.
  const { trading } = calendar;
  const expiry = reads("copom-postponed-expiry", "next-session")
    ? trading.after(decision)
    : trading.onOrAfter(Math.max(firstDayInTime, dates.scheduled));
  return { ...dates, expiry, finalPayment: trading.after(expiry) };
}

/** oc055.VIII.1, oc055.VIII.3 and oc055.VIII.4.a. */
export function t10Dates({ month }, calendar) {
  const { ordinary, trading } = calendar;
  const scheduled = ordinary.trading.onOrBefore(lastDayIn(month - 1));
  const fixing = ordinary.trading.and(NEW_YORK).before(scheduled);
  // A holiday leaves the fixing where it is, but delays its PTAX and with it the expiry.
  const fxDate = trading.onOrAfter(fixing);
  const expiry = trading.onOrAfter(Math.max(scheduled, fxDate + 1));
  const lastTradingDay = trading.and(NEW_YORK).onOrBefore(fixing);
  return { scheduled, expiry, lastTradingDay, finalPayment: expiry, fixing, fxDate };
}
