// What a program's declarations say about its letters: `symbols('x', positive=True)`, `syms x integer`, `GF(7)[]`.
import { InputError, type Span } from '../../errors';
import { quoted, type RangeText } from '../reading';
import { words } from '../spelling/pattern';
import { identity } from '../syntax/names';
import type { Assumption, Findings } from './findings';
import { namesIn } from './spans';
import { halfLine, stateRange } from './stated-range';

const SIGN = /^(?:non)?(?:positive|negative)$/;
const HARMLESS = /^(?:(?:extended_)?real|complex|finite|commutative|seq|RR|CC|ring|latex_name=.*|\w+=None)$/;
const MATLAB_ASSUMPTION = /^(?:real|positive|integer|rational|matrix)$/;
/** Coefficients from these rings are real or complex numbers. `Integers(7)` is another ring than `Integers()`. */
const PLAIN_RING =
  /\b(?:PolynomialRing|ZZ|QQ|QQbar|AA|[RC](?:R|C|[DIB]F)|(?:Real|Complex|Rational)Field|Rationals|Integer(?:s|Ring)(?!\( ?\w))\b/g;

/** The options of a call, each as one word where it only switches something on: `positive=True`, `domain='real'`. */
function optionsOf(typed: string): string[] {
  const options = typed.replace(/['"[\]{}\s]/g, '').split(',');
  return options.map((option) => option.replace(/^domain=|=True$/g, '')).filter(Boolean);
}

/** `assume(x, 'positive')` or Maple's `assume(x::real)`. The groups are the letters and the rest. */
const ASSUME = /^(?:assume\w*|declare)\( ?([^,:]+)(?:,|::)(.*)\)/;
/** Sage's `R.<x> = QQ[]`. The groups are the letters and the ring. */
const RING = /^\w+\.?<(.*?)> ?:?= ?([^;]*)/;
/** `x = symbols('x', real=True)`. The groups are what stands before the call, the quoted letters and the options. */
const SYMBOLS = /^(.*?)(?:\w+\.)*(?:[Ss]ymbols?|var|sym)\(['"](.*?)['"](.*)\)/;

/** The letters that a declaration is about, and what it says of them. */
function partsOf(declaration: string): { names: string[]; claims: string[] } {
  const [, assumed, properties] = ASSUME.exec(declaration) ?? [];
  if (assumed) return { names: namesIn(assumed), claims: optionsOf(properties) };
  if (/^syms? /.test(declaration)) {
    const names = words(declaration.replace(';', '')).slice(1);
    return { names, claims: names.filter((word) => MATLAB_ASSUMPTION.test(word)) };
  }
  const [, generators, ring] = RING.exec(declaration) ?? [];
  if (generators) {
    const names = namesIn(generators);
    const isPlain = namesIn(ring.replace(PLAIN_RING, '')).every((name) => names.includes(name));
    return { names, claims: isPlain ? [] : [ring.trim()] };
  }
  const [, assigned = '', symbols = '', options = ''] = SYMBOLS.exec(declaration) ?? [];
  return { names: namesIn(`${assigned} ${symbols}`), claims: optionsOf(options) };
}

/** What a declaration assumes, apart from what changes nothing. `place` is where it stands in the user's text. */
export function assumptionsOf(declaration: string, place: Span): Assumption[] {
  const { names, claims } = partsOf(declaration.trim());
  return claims.filter((claim) => !HARMLESS.test(claim)).map((claim) => ({ names, claim, place }));
}

/**
 * The stated range, within the signs that are assumed of the variable `main`. Throws, marking the user's text, at any
 * other assumption on one of the `letters`.
 */
export function assumedRange(findings: Findings, letters: readonly string[], main: string): RangeText | undefined {
  const narrowed = { range: findings.range };
  for (const { names, claim, place } of findings.assumptions ?? []) {
    const concerned = letters.filter((letter) => names.map(identity).includes(identity(letter)));
    if (concerned.length === 0) continue;
    const parameter = concerned.find((letter) => letter !== main);
    if (parameter)
      throw new InputError(
        `The assumption ${quoted(claim)} on ${quoted(parameter)} is not applied. Leave it out.`,
        place,
      );
    if (!SIGN.test(claim))
      throw new InputError(`${quoted(claim)} may change the question. Leave it out to find all real roots.`, place);
    stateRange(narrowed, halfLine(claim), place);
  }
  return narrowed.range;
}
