// The four kinds of loan of 054/2024, and their dates.

import { addYears } from "../core/dates.mjs";
import { invalid, refuseIf } from "../core/errors.mjs";
import { needed } from "../core/params.mjs";
import { reads } from "../core/readings.mjs";

const EQUITIES = ["share", "unit", "bdr", "fund-quota"];
const ELECTRONIC_TERM_DAYS = 33;
const LONGEST_TERM_YEARS = 2;

// The notices are Dias Úteis before the maturity; the window is Dias Úteis after a holiday.
const REGISTERED = {
  registered: true,
  assets: EQUITIES,
  amendable: ["grace-date", "lender-recall", "custody-account"],
  earlyNotice: 2,
  amendmentNotice: 2,
  holidayWindow: 3,
};
const ELECTRONIC = {
  ...REGISTERED,
  registered: false,
  amendable: ["custody-account"],
  earlyNotice: 3,
};

export const LOANS = {
  registered: REGISTERED,
  "registered-etf": {
    ...REGISTERED,
    assets: ["fixed-income-etf"],
    amendmentNotice: 1,
    holidayWindow: 2,
  },
  "electronic-d0": ELECTRONIC,
  "electronic-d1": { ...ELECTRONIC, settlesNextDay: true },
};

/** A renewal moves no shares, so it has no D+1 lag (oc054.IV.2.iii). */
export function tradeSettlement({ contract, trade_date, renewed }, calendar) {
  const lags = LOANS[contract].settlesNextDay && !renewed;
  return lags ? calendar.landing.after(trade_date) : trade_date;
}

function scheduledMaturity(p, ordinary) {
  let maturity = p.trade_date + ELECTRONIC_TERM_DAYS;
  if (LOANS[p.contract].registered) {
    maturity = needed(p, "agreed_maturity");
    refuseIf(maturity < ordinary.business.after(p.trade_date), "term-too-short");
    refuseIf(maturity > addYears(p.trade_date, LONGEST_TERM_YEARS), "term-too-long");
  } else if (p.agreed_maturity !== undefined || p.agreed_grace_date !== undefined) {
    throw invalid("An electronic loan has no agreed dates");
  }
  // Once the roll is triggered it needs a session, not just a Dia Útil (oc054.I.1.maturity).
  return ordinary.landing.has(maturity) ? maturity : ordinary.trading.after(maturity);
}

/** The Dias Úteis lost after `tradeDate`, in runs with no Dia Útil inside. */
function holidayRuns(tradeDate, calendar) {
  const runs = [];
  for (const day of calendar.holidays.filter((day) => day > tradeDate && calendar.lost(day))) {
    const run = runs.at(-1);
    if (run && calendar.ordinary.business.after(run.at(-1)) === day) run.push(day);
    else runs.push([day]);
  }
  return runs;
}

/** oc054.I.10.a. In every annex the limit is one day past the window. */
function postponed(maturity, p, calendar) {
  const window = LOANS[p.contract].holidayWindow;
  const together = reads("successive-holidays", "together");
  for (const run of holidayRuns(p.trade_date, calendar)) {
    const [first, last] = [run[0], run.at(-1)];
    if (maturity < first) break;
    const known = calendar.holidays.filter((day) => together || day <= last);
    const revised = calendar.withHolidays(known);
    if (maturity > revised.business.shift(last, window)) continue;
    const original = calendar.withHolidays(known.filter((day) => !run.includes(day)));
    const counted = reads("postponement-calendar", "original") ? original : revised;
    const limit = revised.business.shift(last, window + 1);
    const moved = Math.min(counted.business.shift(maturity, run.length), limit);
    maturity = revised.landing.onOrAfter(moved);
  }
  return maturity;
}

export function loanDates(p, calendar) {
  const { business } = calendar;
  const { earlyNotice, amendmentNotice } = LOANS[p.contract];
  refuseIf(!business.has(p.trade_date), "not-a-business-day");
  const maturity = postponed(scheduledMaturity(p, calendar.ordinary), p, calendar);
  const firstDay = business.after(p.trade_date);
  const grace = p.agreed_grace_date ?? firstDay;
  refuseIf(grace < firstDay || grace > maturity, "grace-date-out-of-range");
  return {
    firstDay,
    grace,
    maturity,
    earlyDeadline: business.shift(maturity, -earlyNotice),
    amendmentDeadline: business.shift(maturity, -amendmentNotice),
  };
}
