// Text with one polynomial a line.
import { LIMITS } from '../limits';
import { isComment, isTitle, SPARE_ROWS, tooManyPolynomials, type Entry, type PolynomialList } from './entry';

interface Line {
  readonly line: number;
  readonly text: string;
}

/** `1)`, `b)`, `(iv)`, `1a.`, `Q2.`, `Exercise 2.`, `First cubic:` or a bullet. None of these can start a polynomial. */
const SURE_LABEL = new RegExp(
  '^(?:' +
    [
      String.raw`(\d{1,6}[a-z]?|[a-zA-Z]|[ivx]{2,4})(?:\.?\)|:(?!=))`,
      String.raw`(\d{0,6}[a-zA-Z]|\p{L}{1,20}\.? ?\d{1,6})[.)]\s`,
      String.raw`\((i[ivx]{1,2}|vi{1,3})\)\s`,
      String.raw`(Q\d{1,6})\s+(?![\s+*/^=-])`,
      String.raw`(\p{L}[\p{L}\p{N} #.'’-]{1,80}):(?!=)`,
      String.raw`[•*]\s`,
    ].join('|') +
    String.raw`)\s*(?=\S)`,
  'u',
);
/** `2. x` and `(2) x` may also be 2x, so these count only where the file is numbered that way. */
const LIKELY_LABEL = /^(?:(\d{1,6})\.(?!\d)|[([](\d{1,6}|[a-w])[)\]])\s*(?=\S)(?![*/^])/;

/** The lines that are neither blank nor comments. */
export function* contentLines(text: string): Generator<Line, void> {
  for (let [start, line] = [0, 1]; start < text.length; line++) {
    const end = (text.indexOf('\n', start) + 1 || text.length + 1) - 1;
    const content = end > start ? text.slice(start, end).trim() : '';
    if (content !== '' && !isComment(content)) yield { line, text: content };
    start = end + 1;
  }
}

const countsUp = (numbers: readonly number[]): boolean =>
  2 * numbers.filter((n, i) => i > 0 && (n === 1 || n > numbers[i - 1])).length >= numbers.length - 1;

function isNumbered(lines: readonly Line[]): boolean {
  const labelled = lines.filter(({ text }) => LIKELY_LABEL.test(text));
  const numbers = labelled.map(({ text }) => {
    const [, dotted, bracketed = dotted] = LIKELY_LABEL.exec(text) ?? [];
    return /\d/.test(bracketed) ? Number(bracketed) : parseInt(bracketed, 36) - 9;
  });
  // Mathematica and NumPy end whole numbers with a point, as in `2. x^2 - 4. x`.
  const pointed = labelled.filter(({ text }) => /^\d+\..*(?<![\d^])\d+\.\s+[^#\s]/.test(text.slice(0, 200)));
  const isUsual = 2 * labelled.length >= lines.length || (labelled.length > 1 && numbers[0] === 1);
  return isUsual && countsUp(numbers) && 2 * pointed.length < labelled.length;
}

/** Starts of lines that are read as mathematics, though they may be layout. */
function doubts(lines: readonly Line[]): string[] {
  const numbers = lines.map(({ text }) => Number(/^\d{1,6}(?:\.\d\d?)?(?= +\d*\p{L})/u.exec(text)?.[0]));
  const isRun = lines.length > 1 && numbers.every((n, i) => i === 0 || n > numbers[i - 1]);
  const hasBullets = lines.length > 1 && lines.every(({ text }) => text.startsWith('- '));
  const wrapped = lines.find(({ text }, i) => i > 0 && /^[-+−] /.test(text) && !hasBullets);
  return [
    isRun &&
      'The numbers that start the lines count upward, but are read as coefficients. For numbering, write 1) and 2).',
    hasBullets && 'The dash that starts each line is read as a minus sign.',
    wrapped && `Line ${wrapped.line} starts with a sign, but is read as a polynomial of its own.`,
  ].filter((note) => typeof note === 'string');
}

const isHeading = ({ text }: Line): boolean => /^(?:part|section|chapter|sheet|week) \w{1,4}[.:]?$/i.test(text);

export function readLines(text: string): PolynomialList {
  const lines: Line[] = [];
  for (const line of contentLines(text))
    if (lines.push(line) > LIMITS.polynomials + SPARE_ROWS) throw tooManyPolynomials();
  const notes: string[] = [];
  while (lines.length > 1 && lines[0].text.length < 200 && isTitle(lines[0].text))
    notes.push(`Line ${lines.shift()?.line} is taken as a title.`);
  const numbered = lines.length > 0 && isNumbered(lines);
  if (numbered) notes.push('The numbers that start the lines are taken as numbering.');
  else notes.push(...doubts(lines));
  const entries = lines
    .filter((line) => !isHeading(line))
    .map(({ line, text }): Entry => {
      const [label = '', ...names] = SURE_LABEL.exec(text) ?? (numbered ? LIKELY_LABEL.exec(text) : null) ?? [];
      if (/^(?:lambda|def) /.test(label)) return { name: `Line ${line}`, line, text };
      return { name: names.find(Boolean)?.trim() ?? `Line ${line}`, line, text: text.slice(label.length) };
    });
  return { entries, notes };
}
