// A handout as a LaTeX document.
import {
  GRAPH_HEIGHT,
  GRAPH_WIDTH,
  type Block,
  type DivisionLine,
  type Graph,
  type Handout,
  type Point,
  type RootMark,
} from './handout';
import { NO_BREAK_AFTER_SIGNS } from './latex';
import { latexText } from './latex-text';
import { breakableMath, inAscii } from './page/math';

/** Where `pict2e` is installed it draws smooth curves. Without it, LaTeX builds them from dots. */
const PREAMBLE = String.raw`\documentclass[11pt]{article}
\usepackage[a4paper,margin=2cm]{geometry}
\usepackage{amsmath,color}
\IfFileExists{pict2e.sty}{\usepackage{pict2e}}{}
\renewcommand{\arraystretch}{1.25}
\setlength{\parskip}{6pt}
${NO_BREAK_AFTER_SIGNS}
\begin{document}
\raggedright
`;

/** How many digits an indented line holds, with some to spare. */
const LINE = 72;

/** The room for a graph's numbers and labels, in points. */
const LEFT_MARGIN = 60;
const LOWER_MARGIN = 20;
const UPPER_MARGIN = 20;

function mixed(text: string): string {
  const parts = text.split('$').map((part, i) => (i % 2 === 0 ? latexText(part) : `$${breakableMath(part, LINE)}$`));
  return parts.join('');
}

function table(rows: readonly (readonly string[])[], foot?: readonly string[]): string {
  const line = (cells: readonly string[]) => `${cells.map(mixed).join(' & ')} \\\\\n`;
  const [head, ...body] = rows.map(line);
  const lines = [head, '\\hline\n', ...body, ...(foot ? ['\\hline\n', line(foot)] : [])];
  const columns = `l|${'c'.repeat(rows[0].length - 1)}`;
  return `\\nopagebreak\\hspace*{2em}\\begin{tabular}{${columns}}\n${lines.join('')}\\end{tabular}`;
}

function division(lines: readonly DivisionLine[]): string {
  const powers = lines[0].cells.length;
  const rows = lines.map(({ label, cells, isRuled }) => {
    const terms = cells.map((cell) => (cell ? `$${inAscii(cell)}$` : ''));
    const rule = isRuled ? `\\cline{2-${powers + 1}}\n` : '';
    return `${[mixed(label), ...terms].join(' & ')} \\\\\n${rule}`;
  });
  const columns = `@{}l@{\\qquad}${'r@{\\ }'.repeat(powers)}`;
  const tabular = `\\begin{tabular}{${columns}}\n${rows.join('')}\\end{tabular}`;
  return `\\nopagebreak{\\renewcommand{\\arraystretch}{1.5}\\hspace*{2em}${tabular}}`;
}

function picture({ curves, axis, roots, holes, spans, dashed, across, up }: Graph): string {
  const at = ({ x, y }: Point, right = 0, raised = 0) =>
    `(${(x * GRAPH_WIDTH + right).toFixed(2)},${(y * GRAPH_HEIGHT + raised).toFixed(2)})`;
  const put = (place: string, what: string) => `\\put${place}{${what}}`;
  const label = (place: string, anchor: string, latex: string) =>
    put(place, `\\makebox(0,0)[${anchor}]{\\small$${inAscii(latex)}$}`);
  const segment = (a: Point, b: Point) => `\\qbezier${at(a)}${at({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 })}${at(b)}`;
  const rootName = ({ at: x, latex, isLeft, isAbove }: RootMark) => {
    const corner = (isAbove ? 'b' : 't') + (isLeft ? 'r' : 'l');
    return label(at({ x, y: axis }, isLeft ? -4 : 4, isAbove ? 4 : -4), corner, latex);
  };
  const dashes = Math.floor(GRAPH_HEIGHT / 6);

  const parts = [
    put('(0,0)', `\\framebox(${GRAPH_WIDTH},${GRAPH_HEIGHT}){}`),
    put(at({ x: 0, y: axis }), `\\line(1,0){${GRAPH_WIDTH}}`),
    ...across.ticks.flatMap(({ at: x, latex }) => [
      put(at({ x, y: 0 }), '\\line(0,-1){3}'),
      label(at({ x, y: 0 }, 0, -6), 't', latex),
    ]),
    ...up.ticks.flatMap(({ at: y, latex }) => [
      put(at({ x: 0, y }), '\\line(-1,0){3}'),
      label(at({ x: 0, y }, -6), 'r', latex),
    ]),
    label(at({ x: 1, y: 0 }, 0, -LOWER_MARGIN), 'tr', across.label),
    label(at({ x: 0, y: 1 }, 0, 6), 'bl', up.label),
    ...dashed.map((x) => `\\multiput${at({ x, y: 0 })}(0,6){${dashes}}{\\line(0,1){3}}`),
    ...roots.map(({ at: x }) => put(at({ x, y: axis }), '\\circle*{5}')),
    ...roots.filter(({ latex }) => latex).map(rootName),
    '\\linethickness{1pt}',
    ...curves.flatMap((curve) => curve.slice(1).map((point, i) => segment(curve[i], point))),
    '\\linethickness{3pt}',
    ...spans.map(({ from, to }) =>
      put(at({ x: from, y: axis }), `\\line(1,0){${((to - from) * GRAPH_WIDTH).toFixed(2)}}`),
    ),
    '\\thinlines',
    ...holes.flatMap((hole) => [put(at(hole), '\\color{white}\\circle*{7}'), put(at(hole), '\\circle{7}')]),
  ];
  const below = 2 * LOWER_MARGIN;
  const size = `(${GRAPH_WIDTH + LEFT_MARGIN},${GRAPH_HEIGHT + below + UPPER_MARGIN})`;
  return `\\begin{picture}${size}(${-LEFT_MARGIN},${-below})\n${parts.join('\n')}\n\\end{picture}`;
}

function latexBlock(block: Block): string {
  switch (block.kind) {
    case 'text':
      return mixed(block.text);
    case 'formula':
      // Lines with fractions are taller than the baselines allow for, so they keep this distance instead.
      return `\\nopagebreak{\\leftskip=2em \\everymath{\\displaystyle}\\lineskiplimit=5pt \\lineskip=5pt ${mixed(block.text)}\\par}`;
    case 'table':
      return table(block.rows, block.foot);
    case 'division':
      return division(block.lines);
    case 'graph':
      return picture(block);
    case 'room':
      return `\\vspace*{${block.centimetres}cm}`;
  }
}

/** Yields a whole document, in pieces. It needs only the packages that every LaTeX has. */
export function* writeHandout({ title, intro, sections, keepsSections, isForm }: Handout): Generator<string, void> {
  yield `${PREAMBLE}\\section*{${latexText(title)}}\n`;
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
