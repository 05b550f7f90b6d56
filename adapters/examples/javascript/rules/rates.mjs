// Unit prices, the IPCA pro rata and the IDI (055/2024).

import { dayIn, monthOf } from "../core/dates.mjs";
import { refuseIf } from "../core/errors.mjs";
import { ONE, exact, percent } from "../core/exact.mjs";
import { accumulatedFactor, dailyFactor, growth, power } from "../core/powers.mjs";
import { reads } from "../core/readings.mjs";
import { contractDates } from "./contracts.mjs";

export const FACE_VALUE = exact(100_000);

/** oc055.I.2.a. */
export const presentValue = (ratePct, days) =>
  FACE_VALUE.over(growth(percent(ratePct), days)).round(2);

/** The DI rate that accrues on `day`: none on an extraordinary holiday with none published. */
export function diRateOn(day, ratesPct, calendar) {
  return calendar.lost(day) && !ratesPct.has(day) ? undefined : percent(ratesPct.on(day));
}

export function unitPrice(p, calendar) {
  const { expiry } = contractDates(p, calendar);
  refuseIf(p.trade_date > expiry, "contract-expired");
  return { unit_price: presentValue(p.rate_pct, calendar.business.count(p.trade_date, expiry)) };
}

/** oc055.II.2.pro-rata. */
export function ipcaProRata({ date, ipca_index, projection_pct }, calendar) {
  const month = date >= dayIn(monthOf(date), 15) ? monthOf(date) : monthOf(date) - 1;
  const start = dayIn(month, 15);
  const { business } = reads("dap-holiday-pro-rata", "counts") ? calendar.ordinary : calendar;
  const daysTo = (end, offset) => business.count(start + offset, end + offset);
  const elapsed = daysTo(date, reads("dap-pro-rata-days", "text") ? 1 : 0);
  const period = daysTo(dayIn(month + 1, 15), reads("dap-pro-rata-days", "b3") ? 0 : 1);
  const index = ipca_index.on(start);
  const change = ONE.plus(percent(projection_pct));
  const factor = power(change, elapsed, period);
  return { pro_rata: index.times(factor).round(2) };
}

/** oc055.III.2. */
export function carryIdi(p, end, calendar) {
  const rates = calendar.ordinary.business
    .between(p.index_date, end)
    .flatMap((day) => diRateOn(day, p.di_rates_pct, calendar) ?? []);
  const carried = () => p.index_value.times(accumulatedFactor(rates));
  if (reads("idi-rounding", "b3")) return carried().truncate(2);
  if (reads("idi-rounding", "carried")) return carried().roundHalfUp(2);
  const truncates = reads("idi-rounding", "truncate");
  return rates.reduce((index, rate) => {
    const next = index.times(dailyFactor(rate));
    return truncates ? next.truncate(2) : next.roundHalfUp(2);
  }, p.index_value);
}

export const idi = (p, calendar) => ({ index_value: carryIdi(p, p.date, calendar) });
