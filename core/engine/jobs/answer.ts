import { Evaluator } from '../../roots/evaluator';
import { degree } from '../../polynomial/polynomial';
import { frameAll, frameRoot } from '../../roots/plot/frame';
import { samplePlot } from '../../roots/plot/samples';
import { settled } from '../../roots/plot/view';
import { findRoots, withDecimal, type Roots } from '../../roots/solve';
import { latexVariable } from '../../write/latex-text';
import { functionName, previewPolynomial } from '../../write/polynomial';
import { intervalEnds, rangeText } from '../../write/intervals';
import { inBatches, lastOnly, type Job } from '../job';
import { pose, type Problem, type Question } from '../problem';
import type { RequestOf } from '../requests';

const lastProblem = lastOnly<Problem>();
const lastSolution = lastOnly<Problem & Roots & { evaluator: Evaluator }>();

function solve(question: Question, job: Job) {
  return lastSolution(question, () => {
    const problem = lastProblem(question, () => pose(question));
    return {
      ...problem,
      ...findRoots(problem.p, problem.range, 'auto', job.progress, (count) => job.emit({ kind: 'count', count })),
      evaluator: new Evaluator(problem.p),
    };
  });
}

export async function answer({ question, digits }: RequestOf<'answer'>, job: Job): Promise<void> {
  const { reading, range } = lastProblem(question, () => pose(question));
  const { variable, coefficients, notes } = reading;
  const latex = `${functionName(variable)}(${latexVariable(variable)}) = ${previewPolynomial(coefficients, variable)}`;
  const within = range.lower || range.upper ? rangeText(range) : null;
  job.emit({ kind: 'echo', echo: { variable, degree: degree(coefficients), latex, notes, range: within } });

  const { roots, distinct, withMultiplicity, method } = solve(question, job);
  const summaries = roots.map((root) => {
    const [lower, upper] = intervalEnds(root);
    return { lower, upper, multiplicity: root.multiplicity };
  });
  job.emit({ kind: 'roots', count: { distinct, withMultiplicity, method }, roots: summaries });
  await inBatches(
    job,
    roots.entries(),
    ([i, root]) => (job.progress(i / roots.length), withDecimal(root, digits).decimal),
    (from, decimals) => ({ kind: 'decimals', from, decimals }),
  );
}

export function plot({ question, show, scale }: RequestOf<'plot'>, job: Job): void {
  const solution = solve(question, job);
  const { p, range, roots } = solution;
  const view =
    typeof show === 'object'
      ? settled(show)
      : show !== 'all' && show < roots.length
        ? frameRoot(roots, show)
        : frameAll(p, range, roots);
  job.emit({ kind: 'plot', plot: samplePlot(solution, view, scale) });
}
