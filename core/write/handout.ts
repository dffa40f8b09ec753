// A page to hand out, as data. The window typesets it for PDF, and `writeHandout` for LaTeX.
import { latexMath } from './latex';
import { latexText } from './latex-text';

/** In a text, LaTeX stands between dollar signs. */
export type Block =
  | { readonly kind: 'text' | 'formula'; readonly text: string }
  /** The first row is the head. A `foot` is ruled off from the rest. */
  | { readonly kind: 'table'; readonly rows: readonly (readonly string[])[]; readonly foot?: readonly string[] }
  | { readonly kind: 'room'; readonly centimetres: number };

export interface Section {
  readonly heading: string;
  readonly blocks: readonly Block[];
}

export interface Handout {
  readonly title: string;
  readonly intro: readonly string[];
  readonly sections: readonly Section[];
  /** Whether each section should stay on one page. */
  readonly keepsSections: boolean;
  /** Whether it starts with lines for a name and a date. */
  readonly isForm?: boolean;
}

const mixed = (text: string): string =>
  text
    .split('$')
    .map((part, i) => (i % 2 === 0 ? latexText(part) : `$${latexMath(part)}$`))
    .join('');

function latexBlock(block: Block): string {
  if (block.kind === 'room') return `\\vspace*{${block.centimetres}cm}`;
  if (block.kind !== 'table')
    return block.kind === 'text'
      ? mixed(block.text)
      : `{\\leftskip=2em \\everymath{\\displaystyle}\\lineskip=5pt ${mixed(block.text)}\\par}`;
  const line = (cells: readonly string[]) => `${cells.map(mixed).join(' & ')} \\\\\n`;
  const [head, ...body] = block.rows.map(line);
  const foot = block.foot ? `\\hline\n${line(block.foot)}` : '';
  return `\\hspace*{2em}\\begin{tabular}{l|${'c'.repeat(block.rows[0].length - 1)}}\n${head}\\hline\n${body.join('')}${foot}\\end{tabular}`;
}

/** A whole document that needs only LaTeX's base packages. */
export function* writeHandout({ title, intro, sections, keepsSections, isForm }: Handout): Generator<string, void> {
  yield '\\documentclass[11pt]{article}\n\\usepackage[a4paper,margin=2cm]{geometry}\n\\renewcommand{\\arraystretch}{1.25}\n';
  yield `\\setlength{\\parskip}{6pt}\n\\begin{document}\n\\raggedright\n\\section*{${latexText(title)}}\n`;
  if (isForm) yield 'Name \\rule{8cm}{0.4pt} \\hfill Date \\rule{4cm}{0.4pt}\n\n';
  for (const text of intro) yield `${mixed(text)}\n\n`;
  for (const { heading, blocks } of sections) {
    const body = `\\subsection*{${latexText(heading)}}\n${blocks.map(latexBlock).join('\n\n')}\n`;
    yield keepsSections
      ? `\\medskip\\begin{minipage}{\\linewidth}\\raggedright\\setlength{\\parskip}{6pt}\n${body}\\end{minipage}\n\n`
      : `${body}\n`;
  }
  yield '\\end{document}\n';
}
