// Whether the numbers, dashes and signs that start the lines are mathematics or layout.
import { cellOf } from '../cell';
import { BARE_NUMBER, DASH, LIKELY_LABEL, type Labelling } from '../entries/labels';
import { cellAt, placeInAlphabet, type Row } from '../grid';
import type { Layout } from '../layout';
import type { Scene } from './scene';

export interface LineStarts {
  readonly lineStarts: Layout['lineStarts'];
  readonly labelling: Labelling;
  /** With each continuation joined to the row above it. */
  readonly body: readonly Row[];
}

function labelNumber(text: string): number {
  const [, dotted, bracketed] = LIKELY_LABEL.exec(text) ?? [];
  const label = dotted ?? bracketed;
  return /\d/.test(label) ? Number(label) : placeInAlphabet(label);
}

/** Mathematica and NumPy end whole numbers with a point, as in `2. x^2 - 4. x`. */
const hasPointedNumbers = (text: string): boolean => /^\d+\..*(?<![\d^])\d+\.\s+[^#\s]/.test(text.slice(0, 200));

/** Whether these lines are numbered as `1.`, `(2)` or `(b)`. */
export function isNumbered(texts: readonly string[]): boolean {
  const labelled = texts.filter((text) => LIKELY_LABEL.test(text));
  const numbers = labelled.map(labelNumber);
  const rises = numbers.filter((number, i) => i > 0 && (number === 1 || number > numbers[i - 1])).length;
  const isUsual = 2 * labelled.length >= texts.length || (labelled.length > 1 && numbers[0] === 1);
  return isUsual && 2 * rises >= numbers.length - 1 && 2 * labelled.filter(hasPointedNumbers).length < labelled.length;
}

/** `1 x^2 - 2` and `2 x^3 - 7`, or `1.1 …` and `1.2 …` */
function countsUp(texts: readonly string[]): boolean {
  const numbers = texts.map((text) => BARE_NUMBER.exec(text)?.[1] ?? '');
  const follows = (number: string, before: string) => {
    const isNext = Number(number.replace('.', '')) === Number(before.replace('.', '')) + 1;
    return before !== '' && (isNext || (number.endsWith('.1') && Number(number) > Number(before)));
  };
  return texts.length > 1 && numbers.every((number, i) => i === 0 || follows(number, numbers[i - 1]));
}

function joinContinuations(body: readonly Row[], continues: (row: Row, i: number) => boolean): Row[] {
  const groups: Row[][] = [];
  body.forEach((row, i) => {
    if (continues(row, i)) groups[groups.length - 1].push(row);
    else groups.push([row]);
  });
  return groups.map((rows) => ({
    line: rows[0].line,
    cells: [cellOf(rows.map((row) => cellAt(row, 0).text).join(' '))],
    error: rows.find(({ error }) => error)?.error,
  }));
}

/** Works out what starts the texts of one column of polynomials. Only whole lines of a text can continue each other. */
export function inferLineStarts({ grid, body, choices, remarks }: Scene, column: number): LineStarts {
  const texts = body.map((row) => cellAt(row, column).text).filter((text) => text !== '');
  if (choices.lineStarts === 'mathematics') return { lineStarts: 'mathematics', labelling: undefined, body };
  if (isNumbered(texts)) {
    remarks.note('The numbers that start the lines are taken as numbering.');
    return { lineStarts: 'layout', labelling: LIKELY_LABEL, body };
  }
  const lineStarts = choices.lineStarts ?? 'mathematics';
  const isLayout = (message: string, asMathematics: string, asLayout: string) => {
    if (choices.lineStarts) return true;
    remarks.doubt(message, [
      { label: asMathematics, choices: { lineStarts: 'mathematics' } },
      { label: asLayout, choices: { lineStarts: 'layout' } },
    ]);
    return false;
  };
  if (countsUp(texts)) {
    const message = 'The numbers that start the lines count upward. They may be coefficients or numbering.';
    return { lineStarts, labelling: isLayout(message, 'Coefficients', 'Numbering') ? BARE_NUMBER : undefined, body };
  }
  if (texts.length > 1 && texts.every((text) => DASH.test(text))) {
    const message = 'The dash that starts each line may be a minus sign or a bullet.';
    return { lineStarts, labelling: isLayout(message, 'A minus sign', 'A bullet') ? DASH : undefined, body };
  }
  const continues = (row: Row, i: number) => i > 0 && (row.isIndented ? /^[-+−]/ : /^[-+−] /).test(cellAt(row, 0).text);
  const wrapped = grid.separator === 'none' ? body.find(continues) : undefined;
  if (!wrapped) return { lineStarts, labelling: undefined, body };
  const message = `Line ${wrapped.line} starts with a sign. It may be a polynomial of its own, or continue the line above.`;
  const joins = isLayout(message, 'A polynomial of its own', 'It continues the line above');
  return { lineStarts, labelling: undefined, body: joins ? joinContinuations(body, continues) : body };
}
