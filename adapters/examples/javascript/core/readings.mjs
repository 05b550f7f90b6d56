// The doubtful points of features/readings.toml. The first option of each is the default.

const OPTIONS = {
  "rounding-ties": ["half-up", "half-even"],
  "maturity-without-trading": ["rolls", "stays"],
  "d1-settlement": ["b3", "text"],
  "no-session-settlement": ["b3", "text"],
  "new-york-holiday": ["b3", "text"],
  "exchange-rate-day": ["b3", "text"],
  "last-trading-day": ["text", "b3"],
  "expiry-day-order": ["text", "b3"],
  "lending-days": ["literal", "full-term"],
  "postponement-calendar": ["original", "revised"],
  "etf-postponement-limit": ["third", "fourth"],
  "successive-holidays": ["in-turn", "together"],
  "transition-daily-fee": ["sum", "compound"],
  "cdi-days": ["overnight", "literal"],
  "table-change-cdi": ["contract", "period"],
  "di1-tick-term": ["calendar-months", "whole-months", "months-begun"],
  "di1-factor": ["b3", "text"],
  "dap-factor": ["b3", "text"],
  "dap-pro-rata-days": ["b3", "text", "mixed"],
  "dap-holiday-correction": ["none", "no-di-term"],
  "dap-postponed-correction": ["no-di-term", "none"],
  "dap-holiday-pro-rata": ["stops", "counts"],
  "idi-rounding": ["b3", "half-up", "truncate", "carried"],
  "di1-option-holiday-days": ["exercise", "original"],
  "copom-postponed-expiry": ["next-session", "publication-day"],
  "t10-last-day": ["clause-2", "clause-3", "no-adjustment", "expired"],
  "icf-expiry": ["b3", "text"],
  "soy-exchange-rate": ["b3", "text"],
  "soy-option-exchange-rate": ["reference", "ptax"],
  "dollar-conversion": ["b3", "cut-first", "rounded-first"],
  "index-window": ["trading-days", "business-days", "by-annex"],
  "premium-day": ["trading-day", "business-day"],
  "non-resident-margin-day": ["open-in-both", "literal"],
  "moved-option-last-day": ["scheduled", "before-expiry"],
  "icf-serial-listing": ["option-month", "expiry-month"],
  "certificate-age": ["day-0", "day-1"],
  "inspection-further-lots": ["each", "once"],
  "icms-base": ["on-top", "inside"],
};

// A reading that is not chosen itself follows its leader, by this map of their options.
const FOLLOWS = {
  "d1-settlement": ["maturity-without-trading", { rolls: "b3", stays: "text" }],
  "expiry-day-order": ["last-trading-day", { text: "text", b3: "b3" }],
};

const chosen = new Map();

function inForce(name) {
  const [leader, implied] = FOLLOWS[name] ?? [];
  return chosen.get(name) ?? implied?.[chosen.get(leader)] ?? OPTIONS[name][0];
}

function checkKnown(name, option) {
  if (!Object.hasOwn(OPTIONS, name)) throw new Error(`Unknown reading: ${name}`);
  if (!OPTIONS[name].includes(option)) {
    throw new Error(`The options of ${name} are ${OPTIONS[name].join(", ")}`);
  }
}

/** Takes a command line's `NAME=OPTION`. */
export function chooseReading(choice) {
  const [name, ...rest] = choice.split("=");
  const option = rest.join("=");
  checkKnown(name, option);
  chosen.set(name, option);
}

/** Whether `option` is the one in force. A misspelt one throws instead of never matching. */
export function reads(name, option) {
  checkKnown(name, option);
  return inForce(name) === option;
}
