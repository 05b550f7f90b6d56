// The doubtful points of features/readings.toml. The first option of each is the default.

const OPTIONS = {
  "rounding-ties": ["half-up", "half-even"],
  "maturity-without-trading": ["stays", "rolls"],
  "lending-days": ["literal", "full-term"],
  "postponement-calendar": ["original", "revised"],
  "successive-holidays": ["in-turn", "together"],
  "transition-daily-fee": ["sum", "compound"],
  "cdi-days": ["overnight", "literal"],
  "table-change-cdi": ["contract", "period"],
  "di1-factor": ["b3", "text"],
  "dap-factor": ["b3", "text"],
  "dap-pro-rata-days": ["b3", "text", "mixed"],
  "dap-holiday-correction": ["none", "no-di-term"],
  "dap-postponed-correction": ["no-di-term", "none"],
  "dap-holiday-pro-rata": ["stops", "counts"],
  "idi-rounding": ["half-up", "truncate", "carried"],
  "di1-option-holiday-days": ["exercise", "original"],
  "copom-postponed-expiry": ["next-session", "publication-day"],
  "t10-last-day": ["clause-2", "clause-3"],
  "icf-expiry": ["b3", "text"],
  "soy-exchange-rate": ["b3", "text"],
  "soy-option-exchange-rate": ["reference", "ptax"],
  "index-window": ["trading-days", "business-days", "by-annex"],
  "premium-day": ["trading-day", "business-day"],
  "non-resident-margin-day": ["open-in-both", "literal"],
  "moved-option-last-day": ["scheduled", "before-expiry"],
  "icf-serial-listing": ["option-month", "expiry-month"],
  "certificate-age": ["day-0", "day-1"],
  "inspection-further-lots": ["each", "once"],
};

const chosen = new Map(Object.entries(OPTIONS).map(([name, [first]]) => [name, first]));

function checkKnown(name, option) {
  if (!chosen.has(name)) throw new Error(`Unknown reading: ${name}`);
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
  return chosen.get(name) === option;
}
