// The section of a worked solution that has a family's count for every value of its parameter.
import type { FamilyAnalysis } from '../analysis/family-analysis';
import { degree } from '../polynomial/polynomial';
import type { Progress } from '../progress';
import type { Block, Section } from '../write/handout';
import { latexEnd } from '../write/intervals';
import { latexVariable } from '../write/latex-text';
import { writePolynomial } from '../write/polynomial';
import type { Cell } from '../write/table';
import { formula, text } from './blocks';
import { inRuns, within } from './counting';

const DECIMAL_DIGITS = 10;
/** A table is not broken across pages, so a long one is cut into several. */
const MOST_ROWS = 25;

/** A cell of an exported table, as a handout's text. */
function cellText(cell: Cell): string {
  if (cell === null) return '';
  if (typeof cell === 'string') return cell;
  if (typeof cell === 'number') return `$${cell}$`;
  if ('number' in cell) return `$${latexEnd(cell.number)}$`;
  return cell.latex ? `$${cell.latex().replaceAll('\\mbox', '\\textrm')}$` : cell.text;
}

/** Lists the cases of a family, with the equation that their boundaries solve. */
export function casesSection(analysis: FamilyAnalysis, progress: Progress): Section {
  const { parameter } = analysis.family;
  const letter = `$${latexVariable(parameter)}$`;
  const table = analysis.table(DECIMAL_DIGITS, progress);
  const decimalColumn = table.columns.findIndex(({ heading }) => heading === 'decimal');
  const rows = [...table.rows].map((row) => [row[0], row[1], row[decimalColumn]].map(cellText));

  const where = within(analysis.range) || ' on the whole line';
  const blocks: Block[] = [];
  const { boundary, critical } = analysis.cases();
  if (degree(boundary) > 0 && critical.length > 0)
    blocks.push(
      text(`As ${letter} moves, the number of roots${where} can change only where`),
      formula(`${writePolynomial(boundary, parameter, 'latex')} = 0.`),
      text('Between two such values it stays the same, so one count settles each stretch.'),
    );
  else blocks.push(text(`The number of roots${where} is the same for every ${letter}.`));

  const head = ['case', 'distinct real roots', `${letter} as a decimal`];
  for (const run of inRuns(rows, MOST_ROWS)) blocks.push({ kind: 'table', rows: [head, ...run] });
  return { heading: 'Every value of the parameter', blocks };
}
