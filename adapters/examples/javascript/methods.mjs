// The protocol's methods. Each rule takes the typed parameters and the request's calendar.

import { calendarOn } from "./core/calendar.mjs";
import { refuseIf, unsupported } from "./core/errors.mjs";
import { parseParams, words } from "./core/params.mjs";
import * as calendar from "./rules/calendar.mjs";
import { COMMODITY_FUTURES, CONTRACTS, contractsWhere, isListed } from "./rules/catalogue.mjs";
import * as coffee from "./rules/coffee-delivery.mjs";
import { lot } from "./rules/coffee-lot.mjs";
import * as contracts from "./rules/contracts.mjs";
import { dailySettlement } from "./rules/daily-settlement.mjs";
import * as fees from "./rules/fees.mjs";
import { FINAL_PRICES, cmePrice, finalPrice, settlementValue } from "./rules/final-prices.mjs";
import * as lending from "./rules/lending.mjs";
import { LOANS } from "./rules/loan-dates.mjs";
import { convert, marginDue, passThrough } from "./rules/margin-and-currency.mjs";
import * as options from "./rules/options.mjs";
import * as rates from "./rules/rates.mjs";

const COMMODITY_OPTIONS = contractsWhere(({ style }) => style === "american");
const COMMODITIES = [...COMMODITY_FUTURES, ...COMMODITY_OPTIONS];

const METHODS = new Map();

/** Declares methods that take one of `covered` as their `contract`, or take none. */
function methodsOn(covered, table) {
  for (const [name, [rule, fields]] of Object.entries(table)) {
    const required = [...(covered ? ["contract"] : []), ...words(fields)];
    METHODS.set(name, { rule, required, covered });
  }
}

methodsOn(undefined, {
  "calendar.day": [calendar.day, "date"],
  "calendar.count": [calendar.count, "start end"],
  "calendar.shift": [calendar.shift, "date days calendar"],
  "fees.lending": [fees.lending, "mode trade_date end_date price quantity rate_pct"],
  "fees.government_bond": [fees.governmentBond, "operation trade_date end_date price quantity"],
  "rates.ipca_pro_rata": [rates.ipcaProRata, "date projection_pct"],
  "rates.idi": [rates.idi, "index_date index_value date"],
  "options.copom_exercise": [options.copomExercise, "meeting_end change_pct quantity"],
  "options.copom_cancellation": [options.copomCancellation, "listed open_contracts"],
  "fx.pass_through": [passThrough, "amount_usd reference_rate contracted_rate"],
  "coffee.window": [coffee.window, "month"],
  "coffee.certificate": [coffee.certificate, "month date"],
  "coffee.notice": [coffee.notice, "month date time"],
  "coffee.allocation": [coffee.allocation, "date lots long_positions opening_dates"],
  "coffee.third_party": [coffee.thirdParty, "party investor"],
  "coffee.lot": [lot, `grade cup colour formation screens_pct other_shape_pct bored_pct
    head_bean_pct weight_kg warehouses bag_capacities_kg bag_tare_kg bag_width_m bag_length_m
    bag_height_m`],
  "coffee.delivery_value": [coffee.deliveryValue,
    "allocation_date certificate_date origin weight_kg"],
  "coffee.invoice": [coffee.invoice, "settlement_value"],
  "coffee.inspection": [coffee.inspection, "lots price expenses lots_conform"],
  "coffee.fine": [coffee.fine, "party settlement_value days_late"],
});
methodsOn(Object.keys(LOANS), {
  "lending.terms": [lending.terms, ""],
  "lending.validate": [lending.validate, "asset rate_pct"],
  "lending.reference_price": [lending.referencePrice, "trade_date"],
  "lending.dates": [lending.dates, "trade_date"],
  "lending.early_settlement": [lending.earlySettlement,
    "trade_date quantity requested_by request_date requested_quantity"],
  "lending.remuneration": [lending.remuneration,
    "trade_date end_date ending price quantity rate_pct"],
  "lending.cancellation": [lending.cancellation,
    "trade_date request_date counterparty_agrees b3_authorises"],
  "lending.amendment": [lending.amendment, "trade_date request_date term"],
  "lending.renewal": [lending.renewal, "trade_date quantity rate_pct renewal renewal_date"],
  "lending.coverage": [lending.coverage, "quantity covered_quantity margin_sufficient"],
});
methodsOn(Object.keys(CONTRACTS), {
  "contract.terms": [contracts.terms, "date"],
  "contract.dates": [contracts.dates, "month"],
  "orders.validate": [contracts.validateOrder, "month date price"],
});
methodsOn(contractsWhere(({ style }) => !style), {
  "futures.daily_settlement": [dailySettlement, "month date side quantity settlement_price"],
});
methodsOn(Object.keys(FINAL_PRICES), { "futures.final_price": [finalPrice, "month"] });
methodsOn(["SJC"], {
  "futures.cme_price": [cmePrice, "cents_per_bushel"],
  "futures.settlement_value": [settlementValue, "month price quantity"],
});
methodsOn(["DI1", "DAP"], { "rates.unit_price": [rates.unitPrice, "month trade_date rate_pct"] });
methodsOn(contractsWhere(({ style }) => style), {
  "options.premium": [contracts.premium, "month trade_date premium quantity"],
});
methodsOn(["IDI-call", "IDI-put"], {
  "options.idi_exercise": [options.idiExercise, "month strike quantity index_date index_value"],
});
methodsOn(contractsWhere(({ underlying }) => underlying === "DI1"), {
  "options.di1_exercise": [options.di1Exercise, "month date strike_pct quantity"],
});
methodsOn(COMMODITY_OPTIONS, {
  "options.exercise": [options.commodityExercise, "month date strike quantity"],
});
methodsOn(["ICF-call", "ICF-put"], { "options.listing": [options.listing, "month"] });
methodsOn(COMMODITIES.filter((name) => name !== "ICF"), {
  "margin.due": [marginDue, "trade_date side investor"],
});
methodsOn(COMMODITIES, { "fx.convert": [convert, "investor kind date amount"] });

// The parameter that `as_of` defaults to. The other methods use all that the rules know.
const KNOWN_ON = {
  "lending.reference_price": "trade_date",
  "lending.remuneration": "end_date",
  "fees.lending": "end_date",
  "fees.government_bond": "end_date",
  "futures.daily_settlement": "date",
  "rates.unit_price": "trade_date",
  "rates.ipca_pro_rata": "date",
  "rates.idi": "date",
  "options.di1_exercise": "date",
};

export function call(name, raw) {
  if (name === "describe") {
    return { protocol: 1, name: "javascript-example", version: "1", methods: [...METHODS.keys()] };
  }
  if (!METHODS.has(name)) throw unsupported(`Unknown method: ${name}`);
  const { rule, required, covered } = METHODS.get(name);
  if (covered && typeof raw.contract === "string" && !covered.includes(raw.contract)) {
    throw unsupported(`${name} does not cover ${raw.contract}`);
  }
  const p = parseParams(raw, required);
  const contract = name.startsWith("coffee.") ? "ICF" : p.contract;
  if (p.month !== undefined && Object.hasOwn(CONTRACTS, contract)) {
    refuseIf(!isListed(contract, p.month), "month-not-listed");
  }
  return rule(p, calendarOn(p.as_of ?? p[KNOWN_ON[name]], p.extraordinary_holidays));
}
