// Text with one polynomial a line.
import { LIMITS } from '../limits';
import { isComment, isTitle, SPARE_ROWS, tooManyPolynomials, type Entry, type PolynomialList } from './entry';

interface Line {
  readonly line: number;
  readonly text: string;
}

/** `1)`, `b)`, `3:`, `Exercise 2.`, `First cubic:` or a bullet. None of these can start a polynomial. */
const SURE_LABEL =
  /^(?:(\d{1,6}[a-z]?|[a-zA-Z]|[ivx]{2,4})(?:\.?\)|:(?!=))|([a-zA-Z])\.\s|(\p{L}{2,20}\.? ?\d{1,6})[.)]\s|(\p{L}[\p{L}\p{N} #.'’-]{1,80}):(?!=)|[•*]\s)\s*(?=\S)/u;
/** `2. x` and `(2) x` may also be 2x, so these count only where the file is numbered that way. */
const LIKELY_LABEL = /^(?:(\d{1,6})\.|[([](\d{1,6}|[a-w])[)\]])\s+(?=\S)(?![*/^])/;

/** The lines that are neither blank nor comments. */
export function* contentLines(text: string): Generator<Line, void> {
  for (let [start, line] = [0, 1]; start < text.length; line++) {
    const end = (text.indexOf('\n', start) + 1 || text.length + 1) - 1;
    const content = end > start ? text.slice(start, end).trim() : '';
    if (content !== '' && !isComment(content)) yield { line, text: content };
    start = end + 1;
  }
}

function isNumbered(lines: readonly Line[]): boolean {
  // Mathematica and NumPy end whole numbers with a point, as in `2. x^2 - 4. x`.
  if (lines.some(({ text }) => /^\d+\. .*(?<![\d^])\d+\.\s+[^#\s]/.test(text.slice(0, 200)))) return false;
  const numbers = lines.flatMap(({ text }) => {
    const [label, ...groups] = LIKELY_LABEL.exec(text) ?? [];
    if (!label) return [];
    const number = groups[0] ?? groups[1];
    return [/\d/.test(number) ? Number(number) : parseInt(number, 36) - 9];
  });
  return 2 * numbers.length >= lines.length && numbers.every((n, i) => i === 0 || n === 1 || n > numbers[i - 1]);
}

export function readLines(text: string): PolynomialList {
  const lines: Line[] = [];
  for (const line of contentLines(text))
    if (lines.push(line) > LIMITS.polynomials + SPARE_ROWS) throw tooManyPolynomials();
  const notes: string[] = [];
  while (lines.length > 1 && lines[0].text.length < 200 && isTitle(lines[0].text))
    notes.push(`Line ${lines.shift()?.line} is taken as a title.`);
  const numbered = lines.length > 0 && isNumbered(lines);
  if (numbered) notes.push('The numbers that start the lines are taken as numbering.');
  const entries = lines.map(({ line, text }): Entry => {
    const [label = '', ...names] = SURE_LABEL.exec(text) ?? (numbered ? LIKELY_LABEL.exec(text) : null) ?? [];
    if (/^(?:lambda|def) /.test(label)) return { name: `Line ${line}`, line, text };
    return { name: names.find(Boolean)?.trim() ?? `Line ${line}`, line, text: text.slice(label.length) };
  });
  return { entries, notes };
}
