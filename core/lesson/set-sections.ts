// The sections of a worked solution that go on from the roots to the solution of an inequality.
import type { Analysis } from '../analysis/analysis';
import { signChart } from '../analysis/sign-chart';
import { pointLabels } from '../analysis/solution-set';
import { solutionCell } from '../analysis/solution-tables';
import type { Block, Section } from '../write/handout';
import { latexEnd } from '../write/intervals';
import { formula, text } from './blocks';
import { inRuns, signSymbol } from './counting';

/** The rows have whole comparisons as their names, which leaves room for this many columns. */
const MOST_COLUMNS = 7;

function chartTables(analysis: Analysis): Block[] {
  const { columns, rows } = signChart(analysis);
  const signText = (sign: number | null) => (sign === null ? 'none' : `$${signSymbol(sign)}$`);
  const headOf = (i: number) => `${columns[i].kind === 'point' ? 'at' : 'test'} $${columns[i].latex}$`;
  return inRuns([...columns.keys()], MOST_COLUMNS).map((run) => ({
    kind: 'table',
    rows: [
      ['sign', ...run.map(headOf)],
      ...rows.map(({ latex, signs }) => [`$${latex}$`, ...run.map((i) => signText(signs[i]))]),
    ],
    foot: ['a solution', ...run.map((i) => (columns[i].holds ? 'yes' : 'no'))],
  }));
}

/** Gives the sign chart and the solution of a question whose answer is a set. It throws where the chart is too wide. */
export function setSections(analysis: Analysis): Section[] {
  const chart = [
    text(
      'With everything on the left, a sign can change only at a root or where a denominator is 0. So one test number ' +
        'settles each stretch between two such points.',
    ),
    ...chartTables(analysis),
  ];
  const named = [...analysis.part(pointLabels).values()].filter(({ isName }) => isName);
  const decimals = named.map(({ latex, decimal }) => `$${latex} \\approx ${latexEnd(decimal)}$`);
  if (decimals.length > 0) chart.push(text(`Here ${decimals.join(', ')}.`));

  const solution = solutionCell(analysis);
  return [
    { heading: 'The sign chart', blocks: chart },
    { heading: 'The solution', blocks: [solution.latex ? formula(solution.latex()) : text(solution.text)] },
  ];
}
