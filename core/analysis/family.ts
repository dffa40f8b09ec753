// Reads a polynomial whose coefficients hold a parameter.
import { InputError } from '../errors';
import * as Q from '../number/rational';
import { leading, type RationalPolynomial } from '../polynomial/polynomial';
import type { Bivariate } from '../polynomial/ring';
import { readNumber } from '../read/range-text';
import { quoted, type Note, type ReadOptions, type Statement } from '../read/reading';
import { byPowersOf, isSameName, readTwoLetters, withoutFractions } from '../read/two-variables';
import type { Question } from './question';

/** A polynomial whose coefficients are polynomials in a parameter. */
export interface Family {
  readonly typed: readonly RationalPolynomial[];
  /** With its fractions cleared. */
  readonly p: Bivariate;
  readonly variable: string;
  readonly parameter: string;
  /** How many letters the text has. */
  readonly letters: number;
  readonly notes: readonly Note[];
  readonly statement: Statement;
}

/** A family is the zero polynomial at the value that was asked for. */
export class VanishingError extends InputError {}

/** Reads a text with the letter `name` as its parameter. Throws an `InputError` if that leaves no polynomial. */
export function parseFamily(text: string, options: ReadOptions, name: string): Family {
  const expanded = readTwoLetters(text, options, name);
  const { variables, notes, statement } = expanded;
  const others = variables.filter((letter) => !isSameName(letter, name));
  if (others.length > 1) {
    const letters = others.map(quoted).join(' and ');
    throw new InputError(`The letters are ${letters}, and the parameter ${quoted(name)} is neither.`);
  }
  const variable = others[0] ?? (isSameName(name, 'x') ? 'y' : 'x');
  const typed = byPowersOf(expanded, variable);
  if (typed.length === 0)
    throw new InputError('This is the zero polynomial for every value, so every number is a root.');
  const parameter = variables.find((letter) => isSameName(letter, name)) ?? name;
  return { typed, p: withoutFractions(typed).p, variable, parameter, letters: variables.length, notes, statement };
}

/** The family that a question is about. Null where it has no parameter, or its text no longer has the two letters. */
export function familyOf({ text, options, parameter }: Question): Family | null {
  if (!parameter) return null;
  try {
    const family = parseFamily(text, options, parameter.name);
    const isSameVariable = isSameName(family.variable, parameter.variable ?? family.variable);
    return family.letters === 2 && isSameVariable ? family : null;
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** The value that a question gives its parameter. Throws an `InputError` if that is no number. */
export function valueOf(question: Question, { parameter }: Family): Q.Rational {
  return readNumber(question.parameter?.value ?? '', `The value of ${parameter}`);
}

function evaluate(p: RationalPolynomial, x: Q.Rational): Q.Rational {
  return p.reduceRight((sum, c) => Q.add(Q.multiply(sum, x), c), Q.ZERO);
}

/** The member of a family at one value. Throws a `VanishingError` if that is the zero polynomial. */
export function memberAt({ typed, parameter }: Family, value: Q.Rational): RationalPolynomial {
  const coefficients = typed.map((c) => evaluate(c, value));
  while (leading(coefficients)?.num === 0n) coefficients.pop();
  if (coefficients.length === 0)
    throw new VanishingError(`At this value of ${parameter} the polynomial is zero, so every number is a root.`);
  return coefficients;
}
