// A list's table for a question other than the count.
import { isOverRationals, type RealPolynomial } from '../algebraic/field/polynomials';
import type { Statement } from '../read/reading';
import { functionName, latexDefinition } from './polynomial';
import { writeReading } from './reading';
import { realPolynomialText } from './real-numbers';
import type { Cell, Column, FormulaCell, Table } from './table';

/** A polynomial with the name of its variable. */
export interface Named {
  readonly coefficients: RealPolynomial;
  readonly variable: string;
  readonly statement?: Statement;
}

export type AnswerRow = { readonly name: string } & (
  | { readonly formula: FormulaCell; readonly cells: readonly Cell[] }
  | { readonly text: string; readonly cells?: readonly Cell[]; readonly error: string }
);

function latexOf({ coefficients, variable, statement }: Named): string {
  if (isOverRationals(coefficients)) return writeReading({ coefficients, variable, statement }, 'latex');
  return realPolynomialText(coefficients, variable, 'latex');
}

/** `p(x) = …`. Its LaTeX keeps the decimals that were typed; its text, which programs read, has fractions. */
export const definitionCell = ({ coefficients, variable, statement }: Named): FormulaCell => ({
  text: `${functionName(variable)}(${variable}) = ${realPolynomialText(coefficients, variable, 'text')}`,
  latex: () => latexDefinition(variable, latexOf({ coefficients, variable, statement })),
});

/** One row a polynomial, so that the table opens again as a list. The columns share 0.5 of a page. */
export function answerListTable(title: string, columns: readonly Column[], answers: Iterable<AnswerRow>): Table {
  function* rows(): Generator<Cell[], void> {
    for (const answer of answers) {
      if ('error' in answer)
        yield [answer.name, answer.text, ...columns.map((_, i) => answer.cells?.[i] ?? null), answer.error];
      else yield [answer.name, answer.formula, ...answer.cells, null];
    }
  }
  const first = [
    { heading: 'name', share: 0.12 },
    { heading: 'polynomial', share: 0.26 },
  ];
  return { title, isAscii: false, columns: [...first, ...columns, { heading: 'error', share: 0.12 }], rows: rows() };
}
