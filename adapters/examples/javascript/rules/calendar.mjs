// The calendar methods.

import { iso } from "../core/dates.mjs";

export const day = ({ date }, { business, trading }) => ({
  business_day: business.has(date),
  trading_day: trading.has(date),
});

export const count = ({ start, end }, { business }) => ({
  business_days: start <= end ? business.count(start, end) : -business.count(end, start),
});

export const shift = (p, calendar) => ({ date: iso(calendar[p.calendar].shift(p.date, p.days)) });
