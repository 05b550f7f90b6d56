// Turns a request's parameters into days, months, exact numbers and series. A name has the same
// kind in every method, so one table serves them all.

import { parseDay, parseMonth } from "./dates.mjs";
import { ProtocolError, invalid } from "./errors.mjs";
import { parseDecimal } from "./exact.mjs";
import { Series } from "./series.mjs";

export const words = (text) => text.split(/\s+/).filter(Boolean);

const checked = (shape, isValid) => (value) => {
  if (!isValid(value)) throw invalid(`Expected ${shape}`);
  return value;
};

const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const object = checked("an object", isObject);
const list = checked("a list", Array.isArray);
const integer = checked("an integer", Number.isSafeInteger);
const boolean = checked("true or false", (value) => typeof value === "boolean");
const text = checked("a string", (value) => typeof value === "string");
const matching = (shape, pattern) => checked(shape, (value) => pattern.test(text(value)));
const time = matching('a time, as "18:00"', /^([01]\d|2[0-3]):[0-5]\d$/);
const grade = matching('a coffee type, as "4-25"', /^[2-8](-\d\d?)?$/);
const oneOf = (choices) => checked(`one of: ${choices}`, (value) => words(choices).includes(value));
const listOf = (parse) => (value) => list(value).map(parse);
const mapOf = (parse) => (value) =>
  new Map(Object.entries(object(value)).map(([key, item]) => [key, parse(item)]));

const SERIES = words(`average_prices di_rates_pct index ipca_index ipca_pro_rata ptax
  reference_rates settlement_prices`);

const KINDS = [
  [parseDay, `agreed_grace_date agreed_maturity allocation_date as_of cancelled_on certificate_date
    date decision_date end end_date future_listing_date index_date meeting_end new_grace_date
    new_maturity new_table_from renewal_date request_date start trade_date`],
  [parseMonth, "month underlying_month"],
  [parseDecimal, `amount amount_usd bag_height_m bag_length_m bag_tare_kg bag_width_m bored_pct
    cdi_share_pct cents_per_bushel change_pct contracted_rate expenses freight head_bean_pct
    icms_pct index_value new_alpha_pct new_cap_bp new_floor_bp new_rate_pct other_shape_pct premium
    previous_price price projection_pct rate_pct reference_rate reweighed_kg screen_differential
    settlement_price settlement_value social_security_pct strike strike_pct target_after_high_pct
    target_after_pct target_before_pct trade_price trade_rate_pct underlying_price weight_kg`],
  [integer, `bag_fabric_gsm covered_quantity days days_late lots new_quantity open_contracts
    quantity requested_quantity settled_quantity warehouses`],
  [boolean, `b3_authorises counterparty_agrees ex_pit lender_may_recall listed lots_conform
    margin_sufficient new_lender_may_recall renewed rural_producer`],
  [text, "asset colour contract cup term"],
  [time, "decision_time new_york_time time"],
  [grade, "grade"],
  [listOf(parseDay), "extraordinary_holidays"],
  [listOf(integer), "bag_capacities_kg"],
  [listOf(text), "faults"],
  [mapOf(integer), "chosen_lots long_positions"],
  [mapOf(parseDay), "opening_dates"],
  [mapOf(parseDecimal), "screens_pct"],
  [oneOf("business trading"), "calendar"],
  [oneOf("maturity early renewal"), "ending"],
  [oneOf("flat-17-18 flat-15-16 peaberry"), "formation"],
  [oneOf("exercise block"), "instruction"],
  [oneOf("resident non-resident non-resident-2687"), "investor"],
  [oneOf("day-trade daily-settlement final-settlement margin costs"), "kind"],
  [oneOf("normal direct otc compulsory"), "mode"],
  [oneOf("lending repo"), "operation"],
  [oneOf("coast plateau"), "origin"],
  [oneOf("buyer seller"), "party"],
  [oneOf("manual automatic"), "renewal"],
  [oneOf("borrower lender"), "requested_by"],
  [oneOf("buy sell"), "side"],
];

const PARSERS = new Map([
  ...KINDS.flatMap(([parse, names]) => words(names).map((name) => [name, parse])),
  ...SERIES.map((name) => [name, (value) => new Series(name, object(value))]),
]);

// A series left out is an empty one, so that the refusal names the first day that is needed.
const EMPTY_SERIES = Object.fromEntries(SERIES.map((name) => [name, new Series(name)]));

/** The typed parameters. A null is the same as a parameter left out. */
export function parseParams(raw, required) {
  const params = Object.create(EMPTY_SERIES);
  for (const [name, value] of Object.entries(object(raw))) {
    if (!PARSERS.has(name)) throw invalid(`Unknown parameter: ${name}`);
    try {
      if (value !== null) params[name] = PARSERS.get(name)(value);
    } catch (error) {
      throw error instanceof ProtocolError ? invalid(`${name}: ${error.message}`) : error;
    }
  }
  for (const name of required) needed(params, name);
  return params;
}

/** Whether the request has this parameter: a series left out is there too, but only inherited. */
export const isGiven = (params, name) => Object.hasOwn(params, name);

/** A parameter that this request cannot do without. */
export function needed(params, name) {
  if (params[name] === undefined) throw invalid(`Missing parameter: ${name}`);
  return params[name];
}
