// Reads a polynomial or an equation whose coefficients hold a parameter.
import { RealField } from '../algebraic/field/field';
import { InputError } from '../errors';
import type { RationalPolynomial } from '../polynomial/polynomial';
import type { Bivariate } from '../polynomial/ring';
import { expandLetters } from '../read/polynomial-text';
import { NotPolynomialError, quoted, type Note, type ReadOptions, type Statement } from '../read/reading';
import { readClearedFamily, type ClearedFamily } from '../read/real/system';
import { readStatement } from '../read/statement';
import { byPowersOf, isSameName, withoutFractions } from '../read/two-variables';
import type { Parametric } from './posed';

/** A polynomial whose coefficients are polynomials in a parameter. */
export interface Family {
  /** Expanded. For an equation with denominators it is the numerator, with nothing cancelled. */
  readonly typed: readonly RationalPolynomial[];
  /** With its fractions cleared. */
  readonly p: Bivariate;
  /** As they were typed, with their fractions cleared. Their zeros are no roots. */
  readonly denominators: readonly Bivariate[];
  readonly variable: string;
  readonly parameter: string;
  readonly notes: readonly Note[];
  readonly statement: Statement;
}

/** The letter of a statement that is not the parameter. Throws an `InputError` if there are two. */
function variableBeside(name: string, { letters, named }: Statement): string {
  const own = letters.length === 0 && named ? [named] : letters;
  const others = own.filter((letter) => !isSameName(letter, name));
  if (others.length > 1) {
    const listed = others.map(quoted).join(' and ');
    throw new InputError(`The letters are ${listed}, and the parameter ${quoted(name)} is neither.`);
  }
  return others[0] ?? (isSameName(name, 'x') ? 'y' : 'x');
}

/** Multiplies out a statement, and clears any denominators. Throws an `InputError` where its cases are out of reach. */
function cleared(statement: Statement, variable: string, parameter: string): ClearedFamily & Pick<Family, 'notes'> {
  const everyValue = `The cases for every value of ${parameter}`;
  const oneValue = `It can be solved for one value of ${parameter} at a time.`;
  if (statement.relations.some((relation) => relation !== '=')) {
    throw new InputError(`${everyValue} need an equation, and this is an inequality. ${oneValue}`);
  }
  try {
    const expanded = expandLetters(statement);
    return { over: byPowersOf(expanded, variable), denominators: [], notes: expanded.notes };
  } catch (error) {
    if (!(error instanceof NotPolynomialError)) throw error;
    const fraction = readClearedFamily(new RealField(), statement, variable);
    if (!fraction) throw new InputError(`${everyValue} need rational coefficients. ${oneValue}`);
    return { ...fraction, notes: statement.notes };
  }
}

function expandFamily({ statement, variable, parameter }: Parametric): Family {
  const { over, denominators, notes } = cleared(statement, variable, parameter);
  if (over.length === 0) {
    const which = denominators.length > 0 ? 'every number that no denominator excludes' : 'every number';
    throw new InputError(`This is the zero polynomial for every value, so ${which} is a root.`);
  }
  return {
    typed: over,
    p: withoutFractions(over).p,
    denominators: denominators.map((denominator) => withoutFractions(denominator).p),
    variable,
    parameter,
    notes,
    statement,
  };
}

/**
 * Reads a text with the letter `name` as its parameter. Throws an `InputError` for an inequality, for irrational
 * coefficients, and where nothing is left of it for any value.
 */
export function parseFamily(text: string, options: ReadOptions, name: string): Family {
  const statement = readStatement(text, options, { mostLetters: 2, parameter: name });
  const variable = variableBeside(name, statement);
  const parameter = statement.letters.find((letter) => isSameName(letter, name)) ?? name;
  return expandFamily({ statement, variable, parameter });
}

/** Multiplies out a statement that has been read already. Gives null where `parseFamily` would throw. */
export function familyOf(parametric: Parametric): Family | null {
  try {
    return expandFamily(parametric);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}
