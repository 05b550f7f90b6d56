// Fractional powers, by ln and exp in binary fixed point.
//
// The work is done at 77 digits and the result rounded to 60 decimals. That removes the working
// error wherever the true value is a shorter decimal: 1.21^(1/2) comes out as 1.1 itself, never as
// 1.0999..., which a clause that truncates would turn into a lost cent.

import { invalid } from "./errors.mjs";
import { Exact, ONE } from "./exact.mjs";

const BITS = 256n;
const UNIT = 1n << BITS;
const DECIMALS = 60;
const CACHE_SIZE = 50_000;
export const YEAR = 252;

/** Requests repeat the same few rates, day after day. */
function cached(compute) {
  const cache = new Map();
  return (value) => {
    const key = `${value.numerator}/${value.denominator}`;
    if (!cache.has(key)) {
      if (cache.size >= CACHE_SIZE) cache.clear();
      cache.set(key, compute(value));
    }
    return cache.get(key);
  };
}

/** ln(a / b) as 2 atanh((a - b) / (a + b)), which is quick for a ratio near 1. */
function lnOfRatio(a, b) {
  if (a < b) return -lnOfRatio(b, a);
  let term = ((a - b) << BITS) / (a + b);
  const square = (term * term) >> BITS;
  let total = 0n;
  for (let odd = 1n; term > 0n; odd += 2n) {
    total += term / odd;
    term = (term * square) >> BITS;
  }
  return 2n * total;
}

const LN_2 = lnOfRatio(2n, 1n);

const ln = cached(({ numerator, denominator }) => {
  if (numerator <= 0n) throw invalid("A rate is -100% or less");
  let doublings = 0n;
  for (; numerator > 2n * denominator; doublings++) denominator *= 2n;
  for (; denominator > 2n * numerator; doublings--) numerator *= 2n;
  return lnOfRatio(numerator, denominator) + doublings * LN_2;
});

function exp(x) {
  const size = x < 0n ? -x : x;
  const rest = size % LN_2;
  let total = 0n;
  for (let term = UNIT, k = 1n; term > 0n; k++) {
    total += term;
    term = ((term * rest) >> BITS) / k;
  }
  total <<= size / LN_2;
  return (x < 0n ? new Exact(UNIT, total) : new Exact(total, UNIT)).roundHalfUp(DECIMALS);
}

/** base^(top / bottom), for integers `top` and `bottom`. */
export function power(base, top, bottom) {
  if (top >= 0 && top % bottom === 0 && base.numerator > 0n) {
    const whole = BigInt(top / bottom);
    return new Exact(base.numerator ** whole, base.denominator ** whole);
  }
  return exp((ln(base) * BigInt(top)) / BigInt(bottom));
}

/** (1 + rate)^(days / 252), for a yearly rate as a plain decimal. */
export const growth = (rate, days) => power(ONE.plus(rate), days, YEAR);

export const dailyFactor = cached((rate) => growth(rate, 1));

/** The product of the daily factors, in one step, so that 252 days at 10% give exactly 1.1. */
export function accumulatedFactor(rates) {
  return exp(rates.reduce((total, rate) => total + ln(ONE.plus(rate)), 0n) / BigInt(YEAR));
}
