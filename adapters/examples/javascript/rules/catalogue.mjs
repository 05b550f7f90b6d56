// The terms of every listed contract (clause 1 of each annex of 055/2024 and 056/2024).
//
// `cashDay` names the calendar on whose next day a future's adjustment, or an option's premium,
// is paid. The annexes differ on it even between the ETH call and put.

import { monthNumber } from "../core/dates.mjs";

const EVERY_MONTH = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
const QUARTER_STARTS = [1, 4, 7, 10];
const GRAIN_MONTHS = [1, 3, 5, 7, 8, 9, 11];
const COFFEE_MONTHS = [3, 5, 7, 9, 12];

export const COMMODITY_FUTURES = ["SJC", "SOY", "CCM", "BGI", "ETH", "ICF"];
export const CONTRACTS = {};

function add(name, currency, pointValue, tick, decimals, months, cashDay, more) {
  const product = name.split("-")[0];
  const terms = { product, currency, pointValue, tick, decimals, months, cashDay };
  CONTRACTS[name] = { ...terms, ...more };
}

add("DI1", "BRL", "1", undefined, 3, EVERY_MONTH, "trading");
add("DAP", "BRL", "0.00025", "0.01", 3, EVERY_MONTH, "trading");
add("T10", "USD", "1000", "0.001", 3, EVERY_MONTH, "trading");
add("SJC", "USD", "450", "0.01", 2, GRAIN_MONTHS, "business");
add("SOY", "USD", "34", "0.20", 2, EVERY_MONTH, "trading");
add("CCM", "BRL", "450", "0.01", 2, GRAIN_MONTHS, "trading");
add("BGI", "BRL", "330", "0.05", 2, EVERY_MONTH, "business");
add("ETH", "BRL", "30", "0.50", 2, EVERY_MONTH, "business");
add("ICF", "USD", "100", "0.05", 2, COFFEE_MONTHS, "business");
add("CPM", "BRL", "100", "0.1", 3, EVERY_MONTH, "trading", { style: "european" });

for (const right of ["call", "put"]) {
  const european = { style: "european", right };
  add(`IDI-${right}`, "BRL", "1", "0.01", 2, EVERY_MONTH, "trading", european);
  for (let type = 1; type <= 9; type++) {
    const tenor = { 1: 3, 2: 6, 3: 12 }[type];
    const months = tenor ? QUARTER_STARTS : EVERY_MONTH;
    const onDi1 = { ...european, underlying: "DI1", tenor };
    add(`D1${type}-${right}`, "BRL", "1", "0.01", 2, months, "trading", onDi1);
  }

  const addOption = (underlying, tick, months, cashDay) => {
    const { currency, pointValue } = CONTRACTS[underlying];
    const american = { style: "american", right, underlying };
    add(`${underlying}-${right}`, currency, pointValue, tick, 2, months, cashDay, american);
  };
  addOption("SJC", "0.01", EVERY_MONTH, "by-reading");
  addOption("SOY", "0.20", EVERY_MONTH, "business");
  addOption("CCM", "0.01", GRAIN_MONTHS, "by-reading");
  addOption("BGI", "0.01", EVERY_MONTH, "business");
  addOption("ETH", "0.01", EVERY_MONTH, right === "call" ? "trading" : "business");
  addOption("ICF", "0.01", EVERY_MONTH, "business");
}

export const contractsWhere = (test) =>
  Object.keys(CONTRACTS).filter((name) => test(CONTRACTS[name]));

export const isListed = (contract, month) =>
  CONTRACTS[contract].months.includes(monthNumber(month));

/** The month of the future that an option delivers, if it delivers one. */
export function underlyingMonth({ contract, month, underlying_month }) {
  const { underlying, tenor } = CONTRACTS[contract];
  if (!underlying) return undefined;
  if (underlying === "DI1") return tenor ? month + tenor : underlying_month;
  // A serial option is on the next month that the future has.
  while (!isListed(underlying, month)) month++;
  return month;
}
