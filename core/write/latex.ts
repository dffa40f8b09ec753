import { breakable } from './breakable';
import { latexText } from './latex-text';
import { latexEnd } from './intervals';
import type { Cell, Table } from './table';

/** Only a variable's name can be outside ASCII. */
const inAscii = (math: string): string =>
  math.replace(/\\textit\{([^}]*)\}/g, (_, name: string) => `\\textit{${latexText(name)}}`);

/** Makes a formula fit for a document: in ASCII, and with numbers of more than `mostDigits` free to break. */
export const latexMath = (math: string, mostDigits?: number): string => breakable(inAscii(math), mostDigits);

function typeset(cell: Cell): string {
  if (cell === null) return '';
  if (typeof cell === 'string') return latexText(cell).replace(/(.{70,}?) /g, '$1\n');
  if (typeof cell === 'number') return `$${cell}$`;
  if ('text' in cell) return cell.latex ? `$${latexMath(cell.latex())}$` : latexText(cell.text);
  return `$${breakable(latexEnd(cell.number))}$`;
}

/** A whole document that needs only LaTeX's base packages. */
export function* writeLatex(tables: Iterable<Table>): Generator<string, void> {
  yield '\\documentclass{article}\n\\usepackage[margin=2cm]{geometry}\n\\usepackage{array,longtable}\n';
  yield '\\renewcommand{\\arraystretch}{1.4}\n\\setcounter{LTchunksize}{4}\n\\begin{document}\n';
  for (const { title, captions = [], columns, rows } of tables) {
    const line = (cells: readonly Cell[]) =>
      `${cells
        .filter((_, i) => columns[i].share)
        .map(typeset)
        .join(' &\n')} \\\\\n`;
    const widths = columns.flatMap(({ share }) =>
      share ? `>{\\raggedright\\arraybackslash}p{\\dimexpr${share}\\linewidth-2\\tabcolsep}` : [],
    );
    yield `\\section*{${latexText(title)}}\n`;
    for (const caption of captions) yield `\\begin{flushleft}\n${typeset(caption)}\n\\end{flushleft}\n`;
    yield `\\begin{longtable}{${widths.join('\n')}}\n\\hline\n`;
    yield `${line(columns.map(({ heading }) => heading))}\\hline\n\\endhead\n`;
    for (const row of rows) yield line(row);
    yield '\\hline\n\\end{longtable}\n';
  }
  yield '\\end{document}\n';
}
