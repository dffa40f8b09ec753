// Polynomials in any number of letters, written out.
import * as Q from '../number/rational';
import { byFirstLetter, type Term } from '../sequence/prs/terms';
import { latexVariable } from './latex-text';
import { latexNumber, sumOfSigned, writePower } from './polynomial';
import { formulaOf, polynomialsTable } from './result-tables';
import type { FormulaCell, Table } from './table';

type Terms = readonly Term<Q.Exact>[];
type Style = 'text' | 'latex';

/** A number as text, or the coefficients of a polynomial with the highest power first. */
export type NestedJson = string | NestedJson[];

/** Nests terms in `depth` letters as arrays, to full depth. The zero polynomial has the one coefficient zero. */
export function nestedJson(terms: Terms, depth: number): NestedJson {
  if (depth === 0) return Q.toText(terms[0]?.coefficient ?? 0n);
  const groups = terms.length === 0 ? [[]] : byFirstLetter(terms);
  return groups.map((group) => nestedJson(group, depth - 1)).reverse();
}

const TIMES = { text: '*', latex: ' ' };

/** A term with its sign in front, such as ` - 3*y^2*z`. */
function signedTerm({ exponents, coefficient }: Term<Q.Exact>, letters: readonly string[], style: Style): string {
  const value = Q.from(coefficient);
  const size = Q.toText(Q.abs(value));
  const factors = exponents.flatMap((exponent, i) => (exponent === 0 ? [] : [writePower(letters[i], exponent, style)]));
  if (size !== '1' || factors.length === 0) factors.unshift(style === 'latex' ? latexNumber(size) : size);
  return (value.num < 0n ? ' - ' : ' + ') + factors.join(TIMES[style]);
}

/** Writes terms by falling powers of the first letter, in a form that reads back as the same polynomial. */
function writeTerms(terms: Terms, letters: readonly string[], style: Style): string {
  const [main, ...others] = letters;
  const parts = byFirstLetter(terms).map((group, exponent) => {
    const inner = group.map((term) => signedTerm(term, others, style));
    if (exponent === 0 || group.length === 0) return inner.join('');
    if (group.length > 1) return ` + (${sumOfSigned(inner)})${TIMES[style]}${writePower(main, exponent, style)}`;
    const [{ exponents, coefficient }] = group;
    return signedTerm({ exponents: [...exponents, exponent], coefficient }, [...others, main], style);
  });
  return sumOfSigned(parts.reverse());
}

/** A polynomial with the name that it is printed under. */
export interface NamedTerms {
  readonly name: string;
  readonly terms: Terms;
}

/** Writes `name = …`. In one or two letters it is set as a family's polynomial is. */
export function formulaOfTerms({ name, terms }: NamedTerms, letters: readonly string[]): FormulaCell {
  if (letters.length > 2)
    return {
      text: `${name} = ${writeTerms(terms, letters, 'text')}`,
      latex: () => `${latexVariable(name)} = ${writeTerms(terms, letters, 'latex')}`,
    };
  const coefficientsOf = (group: Terms) => {
    const byPower = letters.length === 2 ? byFirstLetter(group) : group.map((term) => [term]);
    return byPower.map(([term]) => term?.coefficient ?? 0n);
  };
  return formulaOf(name, byFirstLetter(terms).map(coefficientsOf), letters[0], letters[1] ?? 'y');
}

/** Tabulates named polynomials, one a row, with their degrees in the first letter. A zero counts as a constant. */
export function termsTable(title: string, named: readonly NamedTerms[], letters: readonly string[]): Table {
  const degreeOf = ({ terms }: NamedTerms) => terms.reduce((most, { exponents }) => Math.max(most, exponents[0]), 0);
  const rows = named.map((result) => [result.name, degreeOf(result), formulaOfTerms(result, letters)]);
  return polynomialsTable(title, rows);
}
