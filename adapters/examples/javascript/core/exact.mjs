// Exact numbers: fractions of BigInts, so that a quotient loses nothing before it is rounded.

import { invalid } from "./errors.mjs";
import { reads } from "./readings.mjs";

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:[eE]([+-]?\d{1,3}))?$/;
const powersOfTen = [];
const tenTo = (places) => (powersOfTen[places] ??= 10n ** BigInt(places));

/** Operands may be anything that `exact` takes. The denominator is always positive. */
export class Exact {
  constructor(numerator, denominator = 1n) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  plus(other) {
    const { numerator, denominator } = exact(other);
    if (denominator === this.denominator) return new Exact(this.numerator + numerator, denominator);
    const sum = this.numerator * denominator + numerator * this.denominator;
    return new Exact(sum, this.denominator * denominator);
  }

  minus(other) {
    const { numerator, denominator } = exact(other);
    return this.plus(new Exact(-numerator, denominator));
  }

  times(other) {
    const { numerator, denominator } = exact(other);
    return new Exact(this.numerator * numerator, this.denominator * denominator);
  }

  over(other) {
    const { numerator, denominator } = exact(other);
    if (numerator === 0n) throw invalid("A divisor is zero");
    const sign = numerator < 0n ? -1n : 1n;
    return this.times(new Exact(sign * denominator, sign * numerator));
  }

  isAbove(other) {
    return this.minus(other).numerator > 0n;
  }

  isBelow(other) {
    return this.minus(other).numerator < 0n;
  }

  equals(other) {
    return this.minus(other).numerator === 0n;
  }

  isWithin(low, high) {
    return !this.isBelow(low) && !this.isAbove(high);
  }

  isMultipleOf(step) {
    const { numerator, denominator } = this.over(step);
    return numerator % denominator === 0n;
  }

  atLeast(floor) {
    return this.isBelow(floor) ? exact(floor) : this;
  }

  atMost(cap) {
    return this.isAbove(cap) ? exact(cap) : this;
  }

  /** Towards zero. */
  truncate(places) {
    const scale = tenTo(places);
    return new Exact((this.numerator * scale) / this.denominator, scale);
  }

  /** To the nearest, with ties as the reading has them. */
  round(places) {
    return this.#nearest(places, reads("rounding-ties", "half-even"));
  }

  roundHalfUp(places) {
    return this.#nearest(places, false);
  }

  #nearest(places, tiesToEven) {
    const scale = tenTo(places);
    const sign = this.numerator < 0n ? -1n : 1n;
    const scaled = sign * this.numerator * scale;
    const units = scaled / this.denominator;
    const pastHalf = 2n * (scaled - units * this.denominator) - this.denominator;
    const goesUp = pastHalf === 0n ? !tiesToEven || units % 2n === 1n : pastHalf > 0n;
    return new Exact(sign * (goesUp ? units + 1n : units), scale);
  }

  /** The protocol's decimal string. A quotient has to be rounded or truncated first. */
  toJSON() {
    const places = String(this.denominator).length - 1;
    if (this.denominator !== tenTo(places)) throw new Error("An unrounded quotient in a result");
    const sign = this.numerator < 0n ? "-" : "";
    const digits = String(sign ? -this.numerator : this.numerator).padStart(places + 1, "0");
    return sign + (places ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits);
  }
}

export function parseDecimal(text) {
  const match = typeof text === "string" && text.length <= 400 && DECIMAL.exec(text);
  if (!match) throw invalid('Expected a decimal in a string, as "1.25"');
  const [, sign, whole, fraction, exponent = "0"] = match;
  const digits = BigInt(sign + whole + fraction);
  const places = fraction.length - Number(exponent);
  return places < 0 ? new Exact(digits * tenTo(-places)) : new Exact(digits, tenTo(places));
}

/** From a decimal string or an integer. BigInt() throws on any other float. */
export function exact(value) {
  if (value instanceof Exact) return value;
  return typeof value === "string" ? parseDecimal(value) : new Exact(BigInt(value));
}

export const ZERO = exact(0);
export const ONE = exact(1);

export const percent = (value) => exact(value).over(100);

export const basisPoints = (value) => exact(value).over(10_000);

export const sum = (values) => values.reduce((total, value) => total.plus(value), ZERO);
