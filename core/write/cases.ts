// The counts for every value of a parameter, in words and as tables.
import { exactRoots, type ExactRoot } from '../algebraic/exact-root';
import { EFFORTS } from '../algebraic/factor/effort';
import { pairOf as joinedByPlusMinus, type Form } from '../algebraic/form/form';
import { latexText, unicodeText } from '../algebraic/form/write';
import type { Cases } from '../family/cases';
import { withDecimal, withShortDecimals } from '../roots/solve';
import { counted } from './counted';
import { intervalEnds } from './intervals';
import { latexVariable } from './latex-text';
import { writePolynomial } from './polynomial';
import { subscript, superscript } from './scripts';
import type { Cell, FormulaCell, Table } from './table';

/** How a critical value is written. */
export interface Label {
  readonly text: string;
  readonly latex: string;
  /** The exact form, with ± where two values share it. One with no short form has only an index. */
  readonly pair?: string;
  /** Unless the text is a fraction. */
  readonly decimal?: string;
}

const LONGEST_LABEL = 19;

const labelText = (form: Form): string => unicodeText(form).replaceAll('−', '-');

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

/** Writes each critical value by its closed form if that is short, and otherwise by an index and a decimal. */
export function labelsOf({ critical }: Cases, parameter: string): Label[] {
  const values = critical.map(({ value }) => value);
  const named = exactRoots(values, { effort: EFFORTS.quick });
  let index = 0;
  return withShortDecimals(critical).map(({ decimal, value }, i) => {
    const { form, minimal } = named[i];
    if (!form || labelText(form).length > LONGEST_LABEL) {
      index++;
      return { ...indexed(parameter, index), decimal };
    }
    const label = { text: labelText(form), latex: latexText(form), pair: labelText(withTwin(form, minimal, named)) };
    return value.exact ? label : { ...label, decimal };
  });
}

/** Stretches have the even places and critical values the odd ones. A run covers the places `from` to `to`. */
export interface Run {
  readonly from: number;
  readonly to: number;
  readonly count: number | null;
}

export const piecesOf = ({ critical, counts }: Cases): Run[] =>
  counts
    .flatMap((count, i) => (i < critical.length ? [count, critical[i].distinct] : [count]))
    .map((count, place) => ({ from: place, to: place, count }));

export function conditionOf({ from, to }: Run, labels: readonly string[], name: string): string {
  const [lower, upper] = [labels[(from - 1) >> 1], labels[to >> 1]];
  const [after, before] = [from % 2 === 1 ? '≤' : '<', to % 2 === 1 ? '≤' : '<'];
  if (from === to && from % 2 === 1) return `${name} = ${lower}`;
  if (lower && upper) return `${lower} ${after} ${name} ${before} ${upper}`;
  if (lower) return `${name} ${after === '<' ? '>' : '≥'} ${lower}`;
  return upper ? `${name} ${before} ${upper}` : `every ${name}`;
}

/** As a teacher would say it: `3 roots for -2 < a < 2; 2 for a = ±2; otherwise 1`. */
export function statementOf(cases: Cases, labels: readonly Label[], name: string): string {
  const runs: Run[] = [];
  for (const piece of piecesOf(cases)) {
    const last = runs.at(-1);
    if (last && last.count === piece.count) runs[runs.length - 1] = { ...last, to: piece.to };
    else runs.push(piece);
  }
  const usual = Math.min(cases.counts[0], cases.counts[cases.counts.length - 1]);
  if (runs.length === 1) return `${counted(usual, 'root')} for every ${name}`;

  const texts = labels.map(({ text }) => text);
  const pairOf = ({ from, to }: Run) => (from === to && from % 2 === 1 ? labels[from >> 1].pair : undefined);
  const conditionsFor = (count: number | null) => {
    const own = runs.filter((run) => run.count === count);
    return own.flatMap((run) => {
      const twin = own.find((other) => other !== run && pairOf(run) && pairOf(other) === pairOf(run));
      if (!twin) return conditionOf(run, texts, name);
      return twin.from > run.from ? [] : `${name} = ${pairOf(run)}`;
    });
  };
  const others = [...new Set(runs.map(({ count }) => count))].filter((count) => count !== usual);
  const clauses = others
    .sort((a, b) => (b ?? -1) - (a ?? -1))
    .map((count, i) => {
      const what = count === null ? 'every number is a root' : i === 0 ? counted(count, 'root') : count;
      return `${what} for ${conditionsFor(count).join(' or ')}`;
    });
  const named = labels.filter(
    ({ pair }, i) => !pair && runs.some(({ from }) => from === 2 * i + 1 || from === 2 * i + 2),
  );
  const where = named.map(({ text, decimal }) => `${text} ≈ ${decimal}`).join(', ');
  return `${clauses.join('; ')}; otherwise ${others[0] === null ? counted(usual, 'root') : usual}${where && ` (${where})`}`;
}

const CHANGES_WHERE = 'The count can change only where';

/** Where the critical values come from, if there are any. */
export const reasonOf = ({ boundary }: Cases, parameter: string): string =>
  `${CHANGES_WHERE} ${writePolynomial(boundary, parameter)} = 0.`;

export function casesTable(cases: Cases, parameter: string, digits: number, formula: FormulaCell): Table {
  const labels = labelsOf(cases, parameter);
  const boundary = `root of ${writePolynomial(cases.boundary, parameter)}`;
  const rows = piecesOf(cases).map((piece): Cell[] => {
    const written = (style: 'text' | 'latex', name: string) =>
      conditionOf(
        piece,
        labels.map((label) => label[style]),
        name,
      );
    const latex = () => written('latex', latexVariable(parameter)).replace('every ', '\\mbox{every }');
    const root = piece.from % 2 === 1 ? withDecimal(cases.critical[piece.from >> 1], digits) : null;
    const place = root ? [...intervalEnds(root), root.decimal].map((number) => ({ number })) : [null, null, null];
    const definition = root && !root.value.exact ? boundary : null;
    return [{ text: `for ${written('text', parameter)}`, latex }, piece.count ?? 'every number', ...place, definition];
  });
  const headings = {
    case: 0.25,
    'distinct real roots': 0.19,
    lower: 0.14,
    upper: 0.14,
    decimal: 0.28,
    definition: undefined,
  };
  const columns = Object.entries(headings).map(([heading, share]) => ({ heading, share }));
  const reason = {
    text: reasonOf(cases, parameter),
    latex: () => `\\mbox{${CHANGES_WHERE} } ${writePolynomial(cases.boundary, parameter, 'latex')} = 0.`,
  };
  return {
    title: 'Real roots by parameter',
    captions: labels.length > 0 ? [formula, reason] : [formula],
    isAscii: false,
    columns,
    rows,
  };
}
