// A b3-conformance adapter. Replace the calendar below with calls to your own system.
//
// Add a function to `methods` for each method that your system has (`b3-conformance list methods`).
// Return decimals as strings. Throw `refused("term-too-long")` where the rules forbid a request, and
// `unsupported()` for a contract that you do not have. Log to stderr: stdout is for replies.
import { createInterface } from "node:readline";

const unsupported = (message = "unsupported") => ({ code: -32601, message });
const refused = (reason) => ({ code: 1, message: reason, data: { reason } });

const DAY = 86_400_000;
const NATIONAL = ["01-01", "04-21", "05-01", "09-07", "10-12", "11-02", "11-15", "12-25"];
const iso = (time) => new Date(time).toISOString().slice(0, 10);

function easter(year) {
  // Gauss's rule, with the constants of 1900 to 2099.
  const moon = (19 * (year % 19) + 24) % 30;
  const sunday = (2 * (year % 4) + 4 * (year % 7) + 6 * moon + 5) % 7;
  const weekEarlier = sunday === 6 && moon >= 28;
  return Date.UTC(year, 2, 22 + moon + sunday - (weekEarlier ? 7 : 0));
}

function isBusinessDay(time, { as_of = "9999", extraordinary_holidays = [] }) {
  const date = iso(time), year = Number(date.slice(0, 4)), day = date.slice(5);
  return !(
    [0, 6].includes(new Date(time).getUTCDay()) ||
    NATIONAL.includes(day) ||
    [-48, -47, -2, 60].includes((time - easter(year)) / DAY) ||
    (day === "11-20" && year >= 2024 && as_of >= "2023-12-26") ||
    extraordinary_holidays.includes(date)
  );
}

function isTradingDay(time, request) {
  const year = new Date(time).getUTCFullYear();
  let yearEnd = Date.UTC(year, 11, 31);
  while (!isBusinessDay(yearEnd, {})) yearEnd -= DAY;
  const closed = {
    "12-24": true,
    "01-25": year <= 2021,
    "07-09": year <= 2021 && year !== 2020,
    "11-20": year >= 2006 && year <= 2019,
    "06-12": year === 2014,
  };
  return isBusinessDay(time, request) && time !== yearEnd && !closed[iso(time).slice(5)];
}

const methods = {
  "calendar.day": (request) => ({
    business_day: isBusinessDay(Date.parse(request.date), request),
    trading_day: isTradingDay(Date.parse(request.date), request),
  }),
  "calendar.count": (request) => {
    let count = 0;
    for (let time = Date.parse(request.start); time < Date.parse(request.end); time += DAY) {
      if (isBusinessDay(time, request)) count += 1;
    }
    return { business_days: count };
  },
  "calendar.shift": (request) => {
    const isOpen = request.calendar === "trading" ? isTradingDay : isBusinessDay;
    let time = Date.parse(request.date);
    for (let left = Math.abs(request.days); left > 0; ) {
      time += Math.sign(request.days) * DAY;
      if (isOpen(time, request)) left -= 1;
    }
    return { date: iso(time) };
  },
};

async function answer(method, request) {
  if (method === "describe") {
    return { protocol: 1, name: "my-system", version: "0.1", methods: Object.keys(methods) };
  }
  if (!Object.hasOwn(methods, method)) throw unsupported(method);
  return methods[method](request);
}

for await (const line of createInterface({ input: process.stdin })) {
  const { id, method, params } = JSON.parse(line);
  let reply;
  try {
    reply = { result: await answer(method, params) };
  } catch (error) {
    reply = { error: error instanceof Error ? { code: -32603, message: String(error) } : error };
  }
  console.log(JSON.stringify({ jsonrpc: "2.0", id, ...reply }));
}
