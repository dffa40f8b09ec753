// The critical values of a parameter by name, and the table of its cases.
import type { ExactRoot } from '../algebraic/exact-root';
import { pairOf as joinedByPlusMinus, type Form } from '../algebraic/form/form';
import { exactText as formText, latexText, unicodeText } from '../algebraic/form/write';
import type { Cases } from '../family/cases';
import { shortForms } from '../family/short-forms';
import { exactText } from '../number/decimal';
import { REAL_LINE } from '../roots/range';
import { countRoots, withDecimal, withShortDecimals, type Root } from '../roots/solve';
import { conditionOf, outcomeOf, piecesOf, pointOf, rangeOf, type Label, type Run } from './case-runs';
import { intervalEnds } from './intervals';
import { latexVariable } from './latex-text';
import { withHyphens, writePolynomial } from './polynomial';
import { subscript, superscript } from './scripts';
import { rangeFormula } from './range-cells';
import type { Cell, FormulaCell, Table } from './table';

const LONGEST_LABEL = 19;
/** These limit what is put into the box of the parameter's value, and so into a document. */
const LONGEST_TYPED_FORM = 60;
const LONGEST_TYPED_POLYNOMIAL = 2000;

const labelText = (form: Form): string => withHyphens(unicodeText(form));

/** A value's form joined with that of its only conjugate or of its negative. One with neither stands alone. */
function withTwin(form: Form, minimal: ExactRoot['minimal'], all: readonly ExactRoot[]): Form {
  const joined = (other: ExactRoot) => (other.form && joinedByPlusMinus(form, other.form)) ?? [];
  const conjugates = all.filter((other) => other.minimal === minimal);
  if (conjugates.length === 2) return conjugates.flatMap(joined)[0] ?? form;
  return all.flatMap(joined).find(({ kind }) => kind === 'either') ?? form;
}

function indexed(parameter: string, index: number): Pick<Label, 'text' | 'latex'> {
  const name = `{${latexVariable(parameter)}}`;
  return /[_\d]/.test(parameter)
    ? { text: `${parameter}⁽${superscript(index)}⁾`, latex: `${name}^{(${index})}` }
    : { text: parameter + subscript(index), latex: `${name}_{${index}}` };
}

/** A value as a fraction, as a closed form, or by its place among the real roots of its polynomial. */
function typedValue({ value, lower }: Root, { form, minimal }: ExactRoot, parameter: string): string | null {
  if (value.exact) return exactText(value.exact);
  if (form && formText(form).length <= LONGEST_TYPED_FORM) return formText(form);
  const p = minimal ?? value.evaluator.polynomial;
  const written = writePolynomial(p, parameter);
  if (written.length > LONGEST_TYPED_POLYNOMIAL) return null;
  const below = countRoots(p, { ...REAL_LINE, upper: lower, upperOpen: false }, 'auto').distinct;
  return `root ${below + 1} of ${written}`;
}

/** Writes each critical value by its closed form if that is short, and otherwise by an index and a decimal. */
export function labelsOf({ critical }: { readonly critical: readonly Root[] }, parameter: string): Label[] {
  const values = critical.map(({ value }) => value);
  const named = shortForms(values);
  let index = 0;
  return withShortDecimals(critical).map(({ decimal, value }, i) => {
    const { form, minimal } = named[i];
    const typed = typedValue(critical[i], named[i], parameter);
    if (!form || labelText(form).length > LONGEST_LABEL) {
      index++;
      return { ...indexed(parameter, index), decimal, typed };
    }
    const label = { text: labelText(form), latex: latexText(form), pair: labelText(withTwin(form, minimal, named)) };
    return value.exact ? { ...label, typed } : { ...label, decimal, typed };
  });
}

const CHANGES_WHERE = 'The count can change only where';

/** Where the critical values come from, if there are any. */
export const reasonOf = ({ boundary }: Cases, parameter: string): string =>
  `${CHANGES_WHERE} ${writePolynomial(boundary, parameter)} = 0.`;

/** The cell that says which values a row is about. */
const conditionCell = (piece: Run, labels: readonly Label[], parameter: string): Cell => ({
  text: `for ${conditionOf(piece, labels, parameter)}`,
  latex: () => conditionOf(piece, labels, parameter, 'latex'),
});

const COLUMNS = [
  { heading: 'case', share: 0.25 },
  { heading: 'distinct real roots', share: 0.19 },
  { heading: 'lower', share: 0.14 },
  { heading: 'upper', share: 0.14 },
  { heading: 'decimal', share: 0.28 },
  { heading: 'definition' },
];

/** A row for each stretch and each critical value. Where only a range counts, a last column names it. */
export function casesTable(cases: Cases, parameter: string, digits: number, formula: FormulaCell): Table {
  const labels = labelsOf(cases, parameter);
  const range = rangeOf(cases);
  const definition = `root of ${writePolynomial(cases.boundary, parameter)}`;
  const valueCells = (index: number | null): Cell[] => {
    if (index === null) return [null, null, null, null];
    const root = withDecimal(cases.critical[index], digits);
    const numbers = [...intervalEnds(root), root.decimal].map((number) => ({ number }));
    return [...numbers, root.value.exact ? null : definition];
  };
  const rows = piecesOf(cases).map((piece) => {
    const cells = [conditionCell(piece, labels, parameter), outcomeOf(piece), ...valueCells(pointOf(piece))];
    return range ? [...cells, range] : cells;
  });
  const reason = {
    text: reasonOf(cases, parameter),
    latex: () => `\\mbox{${CHANGES_WHERE} } ${writePolynomial(cases.boundary, parameter, 'latex')} = 0.`,
  };
  return {
    title: range ? `Real roots in ${range} by parameter` : 'Real roots by parameter',
    titleFormula: rangeFormula(cases.equation.range),
    captions: labels.length > 0 ? [formula, reason] : [formula],
    isAscii: false,
    columns: range ? [...COLUMNS, { heading: 'range' }] : COLUMNS,
    rows,
  };
}
