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
  const openDays = reads("d1-settlement", "b3") ? calendar.trading : calendar.business;
  return lags ? openDays.after(trade_date) : trade_date;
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

/** One day past the window, but for annex II's words, which say one more than its figure. */
function postponementLimit(contract) {
  const byWords = contract === "registered-etf" && reads("etf-postponement-limit", "fourth");
  return LOANS[contract].holidayWindow + (byWords ? 2 : 1);
}

/** oc054.I.10.a. */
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
    const limit = revised.business.shift(last, postponementLimit(p.contract));
    const moved = Math.min(counted.business.shift(maturity, run.length), limit);
    maturity = revised.landing.onOrAfter(moved);
  }
  return maturity;
}

export function loanDates(p, calendar) {
  const { business, ordinary } = calendar;
  const { earlyNotice, amendmentNotice } = LOANS[p.contract];
  refuseIf(!business.has(p.trade_date), "not-a-business-day");
  const scheduled = scheduledMaturity(p, ordinary);
  const agreed = p.agreed_grace_date;
  if (agreed !== undefined) {
    // The parties agreed on it before any extraordinary holiday was known.
    const earliest = ordinary.business.after(p.trade_date);
    refuseIf(agreed < earliest || agreed > scheduled, "grace-date-out-of-range");
  }
  const maturity = postponed(scheduled, p, calendar);
  const firstDay = business.after(p.trade_date);
  return {
    firstDay,
    grace: agreed ?? firstDay,
    maturity,
    earlyDeadline: business.shift(maturity, -earlyNotice),
    amendmentDeadline: business.shift(maturity, -amendmentNotice),
  };
}
