// A closed form as it is written. The tree is plain data, so it can be posted to the window.
import { abs } from '../../number/integer';
import type { Rational } from '../../number/rational';

export type Form =
  /** Not negative. */
  | { readonly kind: 'integer'; readonly value: bigint }
  | { readonly kind: 'constant'; readonly name: 'pi' | 'i' }
  | { readonly kind: 'negative'; readonly of: Form }
  /** ±, for two numbers at once. */
  | { readonly kind: 'either'; readonly of: Form }
  | { readonly kind: 'sum'; readonly terms: readonly Form[] }
  | { readonly kind: 'product'; readonly factors: readonly Form[] }
  | { readonly kind: 'quotient'; readonly over: Form; readonly under: Form }
  /** The positive root of a positive number. */
  | { readonly kind: 'root'; readonly index: number; readonly of: Form }
  /** With a whole exponent of at least 2. */
  | { readonly kind: 'power'; readonly base: Form; readonly exponent: number };

export const PI: Form = { kind: 'constant', name: 'pi' };
export const IMAGINARY_UNIT: Form = { kind: 'constant', name: 'i' };

const isInteger = (form: Form, value: bigint): boolean => form.kind === 'integer' && form.value === value;

/** −form, without a double minus. */
export function negative(form: Form): Form {
  if (form.kind === 'negative') return form.of;
  return isInteger(form, 0n) ? form : { kind: 'negative', of: form };
}

/** The form without its leading minus. */
const unsigned = (form: Form): Form => (form.kind === 'negative' ? form.of : form);

/** ±form. */
export const either = (form: Form): Form => ({ kind: 'either', of: unsigned(form) });

/** A whole number of either sign. */
export function integer(n: bigint): Form {
  const size: Form = { kind: 'integer', value: abs(n) };
  return n < 0n ? negative(size) : size;
}

/** The sum in the order given, without zeros and without brackets around inner sums. */
export function sum(terms: readonly Form[]): Form {
  const kept = terms.flatMap((term) => (term.kind === 'sum' ? term.terms : term)).filter((t) => !isInteger(t, 0n));
  if (kept.length <= 1) return kept[0] ?? integer(0n);
  return { kind: 'sum', terms: kept };
}

/** The product in the order given, without ones and with any minus in front. */
export function product(factors: readonly Form[]): Form {
  const isNegative = factors.filter(({ kind }) => kind === 'negative').length % 2 === 1;
  const flat = factors.map(unsigned).flatMap((factor) => (factor.kind === 'product' ? factor.factors : factor));
  if (flat.some((factor) => isInteger(factor, 0n))) return integer(0n);
  const kept = flat.filter((factor) => !isInteger(factor, 1n));
  const size: Form = kept.length > 1 ? { kind: 'product', factors: kept } : (kept[0] ?? integer(1n));
  return isNegative ? negative(size) : size;
}

/** over / under, with any minus in front. Nothing is cancelled but a divisor of 1. */
export function quotient(over: Form, under: Form): Form {
  if (over.kind === 'negative') return negative(quotient(over.of, under));
  if (under.kind === 'negative') return negative(quotient(over, under.of));
  return isInteger(under, 1n) ? over : { kind: 'quotient', over, under };
}

/** A fraction of either sign. */
export const fraction = ({ num, den }: Rational): Form => quotient(integer(num), integer(den));

/** The root of a positive number, as it stands. `radical-sum.ts` simplifies roots. */
export const root = (of: Form, index = 2): Form => (index === 1 ? of : { kind: 'root', index, of });

/** base^exponent for a whole exponent ≥ 0. */
export function power(base: Form, exponent: number): Form {
  if (exponent <= 1) return exponent === 0 ? integer(1n) : base;
  return { kind: 'power', base, exponent };
}

const key = (form: Form): string =>
  JSON.stringify(form, (_, value) => (typeof value === 'bigint' ? `${value}` : value));

/** Whether two forms are written alike. */
const isSameForm = (a: Form, b: Form): boolean => key(a) === key(b);

/** One form with a ± for two that differ in one sign, such as (1 ± √5)/2; otherwise null. */
export function pairOf(a: Form, b: Form): Form | null {
  if (isSameForm(a, b)) return null;
  if (isSameForm(unsigned(a), unsigned(b))) return either(a);
  if (a.kind === 'quotient' && b.kind === 'quotient' && isSameForm(a.under, b.under)) {
    const over = pairOf(a.over, b.over);
    return over && { ...a, over };
  }
  if (a.kind !== 'sum' || b.kind !== 'sum' || a.terms.length !== b.terms.length) return null;
  const differing = a.terms.flatMap((term, i) => (isSameForm(term, b.terms[i]) ? [] : i));
  const [place] = differing;
  const term = differing.length === 1 ? pairOf(a.terms[place], b.terms[place]) : null;
  return term && { kind: 'sum', terms: a.terms.map((other, i) => (i === place ? term : other)) };
}
