import { LINE } from './page/columns';
import { breakableMath } from './page/math';
import { paragraphOf, TABLE_PREAMBLE, tableLines } from './page/table';
import { breakableText } from './page/text';
import type { Table } from './table';

/** No line ends in a sign or a hyphen, and no word is hyphenated: either would look like a minus sign. */
export const NO_BREAK_AFTER_SIGNS = String.raw`\binoppenalty=10000 \relpenalty=10000 \hyphenpenalty=10000 \exhyphenpenalty=10000`;

const PREAMBLE = String.raw`\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{amsmath}
${TABLE_PREAMBLE}${NO_BREAK_AFTER_SIGNS}
\raggedright
\begin{document}
`;

/** A title is set half as large again as the text. */
const TITLE_LINE = LINE / 2;

function titleOf({ title, titleFormula }: Table): string {
  const start = titleFormula ? title.lastIndexOf(titleFormula.text) : -1;
  if (!titleFormula?.latex || start < 0) return breakableText(title, TITLE_LINE);
  const before = breakableText(title.slice(0, start), TITLE_LINE);
  const after = breakableText(title.slice(start + titleFormula.text.length), TITLE_LINE);
  return `${before}$${breakableMath(titleFormula.latex(), TITLE_LINE)}$${after}`;
}

/** Yields a whole document, in pieces, with all that the tables show on its pages. It needs only LaTeX's base packages. */
export function* writeLatex(tables: Iterable<Table>): Generator<string, void> {
  yield PREAMBLE;
  for (const table of tables) {
    yield `\\section*{${titleOf(table)}}\n`;
    for (const caption of table.captions ?? []) yield `${paragraphOf(caption)}\\par\\smallskip\n`;
    yield* tableLines(table);
  }
  yield '\\end{document}\n';
}
