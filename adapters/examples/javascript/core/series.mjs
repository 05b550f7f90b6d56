// Market data by day. A series may hold far more days than are needed, so values are parsed on use.

import { iso, parseDay } from "./dates.mjs";
import { missingData } from "./errors.mjs";
import { parseDecimal } from "./exact.mjs";

export class Series {
  constructor(name, values = {}) {
    this.name = name;
    this.values = values;
  }

  has(day) {
    return Object.hasOwn(this.values, iso(day));
  }

  on(day) {
    if (!this.has(day)) throw this.missing(day);
    return parseDecimal(this.values[iso(day)]);
  }

  days() {
    return Object.keys(this.values).sort().map(parseDay);
  }

  missing(day) {
    return missingData(this.name, iso(day));
  }
}
