import { abs, log2, powerOfTen } from '../number/integer';
import * as Q from '../number/rational';

/** A number for the screen. Where it is cut short, `digits` says how long it is, as `9214` or `40/38`. */
export interface Abbreviated {
  readonly text: string;
  readonly digits?: string;
}

/** Numbers come in runs of like size, so the power of ten that cut the last one is kept. */
let lastPower = { exponent: 0, value: 1n };
/** Exponents are rounded down to a multiple of this, so that the kept power serves more often. */
const EXPONENT_STEP = 64;

/** The first and last digits of n ≥ 0, found without writing all of it out. */
function ends(n: bigint, most: number, kept: number): { text: string; digits: number } {
  const surplusDigits = n === 0n ? 0 : log2(n) * Math.log10(2) - most - 2;
  const exponent = Math.max(0, Math.floor(surplusDigits / EXPONENT_STEP) * EXPONENT_STEP);
  if (exponent !== lastPower.exponent) lastPower = { exponent, value: powerOfTen(exponent) };
  const head = String(n / lastPower.value);
  const digits = head.length + exponent;
  if (digits <= most) return { text: head, digits };
  return { text: `${head.slice(0, kept)}…${String(n % powerOfTen(kept)).padStart(kept, '0')}`, digits };
}

/** Keeps a number of up to `most` digits whole, and otherwise its two ends. */
export function abbreviate(x: Q.Exact, most: number): Abbreviated {
  const { num, den } = Q.from(x);
  const room = den === 1n ? most : Math.ceil(0.6 * most);
  const parts = (den === 1n ? [abs(num)] : [abs(num), den]).map((n) => ends(n, room, Math.floor(room / 3)));
  const text = (num < 0n ? '-' : '') + parts.map((part) => part.text).join('/');
  return text.includes('…') ? { text, digits: parts.map((part) => part.digits).join('/') } : { text };
}
