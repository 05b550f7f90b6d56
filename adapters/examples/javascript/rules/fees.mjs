// B3's fees on securities loans (081/2022) and on government-bond loans and repos (100/2022).

import { dayOf } from "../core/dates.mjs";
import { invalid, refuseIf } from "../core/errors.mjs";
import { ONE, ZERO, basisPoints, percent, sum } from "../core/exact.mjs";
import { needed } from "../core/params.mjs";
import { YEAR, dailyFactor, growth, power } from "../core/powers.mjs";
import { reads } from "../core/readings.mjs";

const FIRST_TABLE_FROM = dayOf(2020, 10, 26);
const SECOND_TABLE_FROM = dayOf(2022, 11, 14);

// oc081.4.1 and oc081.4.2: alpha in percent, then in bp the floor and the cap of each table.
const LENDING_PRICES = {
  normal: { trading: ["2", "0.25", 10, 7], postTrading: ["18", "2.25", 90, 63] },
  direct: { trading: ["2.5", "0.60", 15, 10], postTrading: ["18", "4.40", 110, 85] },
  otc: { postTrading: ["30", "5", 150, 120] },
  compulsory: { trading: ["4", "2", 25, 25], postTrading: ["36", "18", 225, 225] },
};

const BOND_LAUNCH = { repo: dayOf(2022, 9, 12), lending: dayOf(2022, 10, 10) };

const priceTable = (alphaPct, floorBp, capBp) => ({
  alpha: percent(alphaPct).round(8),
  floor: basisPoints(floorBp),
  cap: basisPoints(capBp),
});

const BOND_TABLE = priceTable("20", "0.5", "5");

const feeRate = (cost, { alpha, floor, cap }) => cost.times(alpha).atLeast(floor).atMost(cap);

const feeOver = (value, rate, days) => value.times(growth(rate, days).minus(1));

/** One table's share of a fee that spans two (oc081.4.3, oc100.3.change). */
function periodFee(value, rate, days) {
  if (reads("transition-daily-fee", "compound")) return feeOver(value, rate, days);
  return feeOver(value, rate, 1).times(days);
}

/** Both circulars charge the Dias Úteis of (trade, end]. */
const chargedDays = (p, calendar) => calendar.business.between(p.trade_date + 1, p.end_date + 1);

const splitAt = (days, change) => [
  days.filter((day) => day < change),
  days.filter((day) => day >= change),
];

/** oc081.3. Each fee is floored, capped and rounded alone. */
export function lending(p, calendar) {
  refuseIf(calendar.business.after(p.trade_date) < FIRST_TABLE_FROM, "no-rule-in-force");
  const [before, after] = splitAt(chargedDays(p, calendar), SECOND_TABLE_FROM);
  const value = p.price.times(p.quantity);
  const loanRate = percent(p.rate_pct).round(6);

  function fee([alpha, floor, oldCap, newCap]) {
    const rateUnder = (cap) => feeRate(loanRate, priceTable(alpha, floor, cap)).round(6);
    if (!before.length) return feeOver(value, rateUnder(newCap), after.length).round(2);
    if (!after.length) return feeOver(value, rateUnder(oldCap), before.length).round(2);
    const part = (cap, days) => periodFee(value, rateUnder(cap), days.length).round(6);
    return part(oldCap, before).plus(part(newCap, after)).round(2);
  }

  const { trading, postTrading } = LENDING_PRICES[p.mode];
  return {
    trading_fee: trading ? fee(trading) : ZERO,
    post_trading_fee: fee(postTrading),
    payer: "borrower",
  };
}

/** The running product of oc100.1.a.ii, at `share` of the CDI. */
function accrue(dailyRates, share) {
  const step = (product, rate) => product.times(ONE.plus(rate.times(share)).round(16)).round(16);
  return dailyRates.reduce(step, ONE);
}

/** The yearly cost of which the fee is a share, over `days` (oc100.1). */
function yearlyCost(p, days, calendar) {
  const isLoan = p.operation === "lending";
  const fixedRate = p.rate_pct && percent(p.rate_pct).round(8);
  if (isLoan && fixedRate) return fixedRate;
  if (!days.length) return ZERO;

  const overnight = reads("cdi-days", "overnight");
  const dailyRates = days.map((day) => {
    const cdi = p.di_rates_pct.on(overnight ? calendar.business.before(day) : day);
    return dailyFactor(percent(cdi).round(8)).minus(1).round(8);
  });
  const yearly = (accumulated) => power(accumulated.round(8), YEAR, days.length).minus(1);
  if (fixedRate) return yearly(accrue(dailyRates, ONE)).minus(fixedRate);

  const agreed = accrue(dailyRates, percent(p.cdi_share_pct).round(8));
  // A repo costs what its cash forgoes against the full CDI (oc100.1.b.ii).
  return yearly(isLoan ? agreed : ONE.plus(accrue(dailyRates, ONE)).minus(agreed));
}

function newBondTable(p) {
  const fields = ["new_alpha_pct", "new_floor_bp", "new_cap_bp"];
  return priceTable(...fields.map((name) => needed(p, name)));
}

/** oc100.2. */
export function governmentBond(p, calendar) {
  if ((p.rate_pct === undefined) === (p.cdi_share_pct === undefined)) {
    throw invalid("Give one of rate_pct and cdi_share_pct");
  }
  const { business } = calendar;
  refuseIf(p.trade_date < BOND_LAUNCH[p.operation], "not-launched");
  refuseIf(!business.has(p.trade_date) || !business.has(p.end_date), "not-a-business-day");

  const payer = p.operation === "lending" ? "borrower" : "buyer";
  const value = p.price.times(p.quantity);
  const days = chargedDays(p, calendar);
  const [before, after] = splitAt(days, p.new_table_from ?? Infinity);
  const rateOver = (span, table) => feeRate(yearlyCost(p, span, calendar), table).round(8);

  if (!before.length || !after.length) {
    const rate = rateOver(days, after.length ? newBondTable(p) : BOND_TABLE);
    return { fee_rate: rate, fee: feeOver(value, rate, days.length).round(2), payer };
  }
  const parts = [[before, BOND_TABLE], [after, newBondTable(p)]].map(([period, table]) => {
    const rate = rateOver(reads("table-change-cdi", "period") ? period : days, table);
    return periodFee(value, rate, period.length);
  });
  return { fee: sum(parts).round(2), payer };
}
