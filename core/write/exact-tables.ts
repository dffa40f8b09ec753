// Factors and closed forms in tables. Each cell starts with a letter, so that a spreadsheet keeps it as text.
import type { ExactRoot } from '../algebraic/exact-root';
import { exactText, latexText } from '../algebraic/form/write';
import { degree } from '../polynomial/polynomial';
import type { Member } from '../sequence/methods';
import { definitionCell, type Named } from './answer-list';
import { factoringRemark, isComplete, isUnchanged, writeFactored, type Factored } from './factors';
import { latexVariable } from './latex-text';
import { functionName, latexDefinition, writePolynomial } from './polynomial';
import type { Cell, Column, FormulaCell, Table } from './table';

/** `p(x) = (x - 1)(x + 1)`. */
const factoredCell = (factored: Factored, variable: string): FormulaCell => ({
  text: `${functionName(variable)}(${variable}) = ${writeFactored(factored, variable)}`,
  latex: () => latexDefinition(variable, writeFactored(factored, variable, 'latex')),
});

/** The product, and below it any remark on it. */
export function factoredCaptions(factored: Factored, variable: string): FormulaCell[] {
  const remark = factoringRemark(factored);
  const product = isUnchanged(factored) ? [] : [factoredCell(factored, variable)];
  return remark ? [...product, { text: remark }] : product;
}

function namedPolynomial(name: string, f: Member, variable: string): FormulaCell {
  return {
    text: `${name} ${writePolynomial(f, variable)}`,
    latex: () => writePolynomial(f, variable, 'latex'),
  };
}

/** What a table of roots gains. */
export const EXACT_COLUMNS: readonly Column[] = [{ heading: 'exact', share: 0.4 }, { heading: 'minimal polynomial' }];

/** A root's cells under `EXACT_COLUMNS`. A page has the minimal polynomial only where there is no closed form. */
export function exactCells({ minimal, form }: ExactRoot, variable: string): Cell[] {
  const defining = minimal && namedPolynomial('root of', minimal, variable);
  if (form) return [{ text: `${variable} = ${exactText(form)}`, latex: () => latexText(form) }, defining];
  if (!minimal) return [null, null];
  return [{ text: '', latex: () => `\\mbox{root of }${writePolynomial(minimal, variable, 'latex')}` }, defining];
}

/** What the table of a list gains. */
export const EXACT_LIST_COLUMNS: readonly Column[] = [
  { heading: 'factors', share: 0.24 },
  { heading: 'exact roots', share: 0.24 },
];

/** The product, with a warning if a factor may split further. */
export function factorsCell(factored: Factored, variable: string): FormulaCell {
  const warning = isComplete(factored) ? '' : ' (may split further)';
  return {
    text: factoredCell(factored, variable).text + warning,
    latex: () => writeFactored(factored, variable, 'latex') + (warning && `\\mbox{${warning}}`),
  };
}

/** All the roots that have a closed form, each with its number among the roots. */
export function exactRootsCell(roots: readonly ExactRoot[], variable: string): Cell {
  const forms = roots.flatMap(({ form }, i) => (form ? { form, index: i + 1 } : []));
  if (forms.length === 0) return null;
  const name = `{${latexVariable(variable)}}`;
  return {
    text: forms.map(({ form, index }) => `root ${index} = ${exactText(form)}`).join('; '),
    latex: () => forms.map(({ form, index }) => `${name}_{${index}} = ${latexText(form)}`).join(',\\allowbreak\\ '),
  };
}

/** A row for each factor. */
export function factorsTable(factored: Factored, polynomial: Named): Table {
  const { variable } = polynomial;
  return {
    title: 'Factors over the rationals',
    captions: [definitionCell(polynomial), ...factoredCaptions(factored, variable)],
    isAscii: false,
    columns: [
      { heading: 'factor', share: 0.55 },
      { heading: 'degree', share: 0.12 },
      { heading: 'multiplicity', share: 0.16 },
      { heading: 'irreducible', share: 0.17 },
    ],
    rows: [
      [namedPolynomial('content =', [factored.content], variable), 0, 1, null],
      ...factored.factors.map(({ factor, multiplicity, isIrreducible }, i) => [
        namedPolynomial(`g${i + 1} =`, factor, variable),
        degree(factor),
        multiplicity,
        isIrreducible ? 'yes' : 'not settled',
      ]),
    ],
  };
}
