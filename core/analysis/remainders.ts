// The remainder sequence, the gcd and the resultant of two polynomials in any number of letters.
import { InputError } from '../errors';
import * as Q from '../number/rational';
import { clearDenominators, commonDenominator, degree } from '../polynomial/polynomial';
import type { Over } from '../polynomial/ring';
import type { Progress } from '../progress';
import { LIMITS } from '../read/limits';
import type { ManyLetters } from '../read/many-letters';
import { quoted } from '../read/reading';
import { isSameName } from '../read/two-variables';
import { likelyMain } from '../read/variable';
import { remainderSequence } from '../sequence/prs/methods';
import type { PrsMethod } from '../sequence/prs/names';
import { coefficientsIn } from '../sequence/prs/nested';
import { byFirstLetter, nestedOf, termsOf, type Nested, type Term } from '../sequence/prs/terms';

export interface Remainders {
  /** From P and Q on, with their fractions cleared. */
  readonly members: readonly Over<Nested>[];
  /** Of those two, contents included. Its leading coefficient is positive at every depth. */
  readonly gcd: Over<Nested>;
  /** That of P and Q as they were typed. It lacks the main variable. */
  readonly resultant: readonly Term<Q.Rational>[];
  readonly hadFractions: boolean;
}

/** `a2` comes before `a10`. */
const byName = (a: string, b: string): number => a.localeCompare(b, 'en', { numeric: true });

/** A list of numbers is in the main variable, whichever that is. */
const isBareList = ({ letters, statement }: ManyLetters): boolean =>
  statement.isVariableSupplied && letters.length === 1;

/** A constant has the letter of its label, as in `f(t) = 3`. */
function namedLetters(reading: ManyLetters): readonly string[] {
  const { letters, statement } = reading;
  if (isBareList(reading)) return [];
  return letters.length === 0 && statement.named ? [statement.named] : letters;
}

/** Two letters have the reader's usual limit. From three on, the work itself is counted. */
function checkTotalDegree({ letters, terms }: ManyLetters): void {
  if (letters.length === 2 && terms.some(({ exponents: [first, second] }) => first + second > LIMITS.totalDegree))
    throw new InputError(`With two letters, the degree in both together is above the limit of ${LIMITS.totalDegree}.`);
}

/**
 * Lists the letters of both polynomials: the main one, which is the likeliest unless it is `named`, and then the others
 * by name. It throws an `InputError` if there are too many, or several of which none is the one named.
 */
export function variablesOf(readings: readonly ManyLetters[], named?: string): string[] {
  const all = readings.flatMap(namedLetters);
  const letters = all.filter((name, i) => all.findIndex((other) => isSameName(name, other)) === i);
  if (letters.length > LIMITS.letters)
    throw new InputError(`There are ${letters.length} letters, and the limit is ${LIMITS.letters}.`);

  const main = named ?? likelyMain(letters);
  const others = letters.filter((name) => !isSameName(name, main));
  if (others.length > 1 && others.length === letters.length) {
    const list = others.map(quoted).join(' and ');
    throw new InputError(`The letters are ${list}, and --variable names ${others.length === 2 ? 'neither' : 'none'}.`);
  }
  return [main, ...others.sort(byName)];
}

/** A reading times its least common denominator, nested in the order of the variables. */
function overIntegers(reading: ManyLetters, variables: readonly string[]) {
  const { terms } = reading;
  const letters = isBareList(reading) ? [variables[0]] : reading.letters;
  const coefficients = terms.map(({ coefficient }) => coefficient);
  const denominator = commonDenominator(coefficients);
  const integers = clearDenominators(coefficients, denominator);
  const places = variables.map((variable) => letters.findIndex((letter) => isSameName(letter, variable)));
  const ordered = terms.map(({ exponents }, i) => ({
    exponents: places.map((place) => exponents[place] ?? 0),
    coefficient: integers[i],
  }));
  const polynomial = byFirstLetter(ordered).map((group) => nestedOf(group, variables.length - 1));
  return { polynomial, denominator };
}

/** Runs a method on P and Q, neither of which is zero. It throws an `InputError` at that method's limit of size. */
export function remaindersOf(
  readings: readonly [ManyLetters, ManyLetters],
  variables: readonly string[],
  method: PrsMethod,
  progress?: Progress,
): Remainders {
  if (variables.length === 2) readings.forEach(checkTotalDegree);
  const [p, q] = readings.map((reading) => overIntegers(reading, variables));
  const coefficients = coefficientsIn(variables.length - 1);
  const { members, gcd, resultant } = remainderSequence(coefficients, method, p.polynomial, q.polynomial, progress);

  // Sylvester's matrix has a row of P for each degree of Q, and the other way round.
  const scale = p.denominator ** BigInt(degree(q.polynomial)) * q.denominator ** BigInt(degree(p.polynomial));
  const asTyped = termsOf(resultant).map((term) => ({ ...term, coefficient: Q.rational(term.coefficient, scale) }));
  return { members, gcd, resultant: asTyped, hadFractions: p.denominator * q.denominator > 1n };
}
