import { breakable } from './breakable';
import { LINE } from './page/columns';
import { inAscii } from './page/math';
import { paragraphOf, TABLE_PREAMBLE, tableLines } from './page/table';
import { breakableText } from './page/text';
import type { Table } from './table';

/** Makes a formula fit for a handout: in ASCII, and with numbers of more than `mostDigits` free to break. */
export const latexMath = (math: string, mostDigits?: number): string => breakable(inAscii(math), mostDigits);

/** No line ends in a sign or a hyphen, and no word is hyphenated: either would look like a minus sign. */
const PREAMBLE = String.raw`\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{amsmath}
${TABLE_PREAMBLE}\binoppenalty=10000 \relpenalty=10000 \hyphenpenalty=10000 \exhyphenpenalty=10000
\raggedright
\begin{document}
`;

/** A title is set half as large again as the text. */
const TITLE_LINE = LINE / 2;

/** Yields a whole document, in pieces, with all that the tables show on its pages. It needs only LaTeX's base packages. */
export function* writeLatex(tables: Iterable<Table>): Generator<string, void> {
  yield PREAMBLE;
  for (const table of tables) {
    yield `\\section*{${breakableText(table.title, TITLE_LINE)}}\n`;
    for (const caption of table.captions ?? []) yield `${paragraphOf(caption)}\\par\\smallskip\n`;
    yield* tableLines(table);
  }
  yield '\\end{document}\n';
}
