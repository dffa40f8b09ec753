import { SecondLetterError } from '../../read/variable';
import { toText } from '../../number/rational';
import { likelyMain, readTwoLetters } from '../../read/two-variables';
import { Evaluator } from '../../roots/evaluator';
import { REAL_LINE } from '../../roots/range';
import { degree } from '../../polynomial/polynomial';
import { frameAll, frameCluster, frameRoot, isQuickToSolve, steadied } from '../../plot/frame';
import { samplePlot } from '../../plot/samples';
import { settled } from '../../plot/view';
import { findRoots, withDecimal, type Root, type Roots } from '../../roots/solve';
import { latexDefinition, previewBivariate, previewPolynomial } from '../../write/polynomial';
import { intervalEnds, rangeText } from '../../write/intervals';
import { inBatches, lastOnly, type Job } from '../job';
import { familyOf, pose, valueOf, VanishingError, type Family, type Problem } from '../../analysis/problem';
import type { Question } from '../../analysis/question';
import type { RequestOf } from '../protocol/requests';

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

interface Echoed extends Problem {
  readonly latex: string;
}

/** Says how a family was read, also when its value or the range cannot be. Null where it vanishes at the value. */
function poseAtValue(question: Question, family: Family, job: Job): Echoed | null {
  const { typed, variable, parameter } = family;
  const latex = latexDefinition(variable, previewBivariate(typed, variable, parameter));
  let value: string | undefined;
  let isZero = false;
  try {
    value = toText(valueOf(question, family));
    return { ...lastProblem(question, () => pose(question, family)), latex };
  } catch (error) {
    isZero = error instanceof VanishingError;
    if (isZero) return null;
    throw error;
  } finally {
    job.emit({ kind: 'letters', variable, parameter, latex, value, isZero });
  }
}

/** Offers a second letter as a parameter, where that is all that is wrong with a text. */
function poseOrOffer(question: Question, job: Job): Echoed {
  try {
    const problem = lastProblem(question, () => pose(question, null));
    const { variable, coefficients } = problem.reading;
    return { ...problem, latex: latexDefinition(variable, previewPolynomial(coefficients, variable)) };
  } catch (error) {
    if (!(error instanceof SecondLetterError)) throw error;
    const { variables } = readTwoLetters(question.text, question.options);
    const variable = likelyMain(variables);
    job.emit({ kind: 'letters', variable, parameter: variables[variables[0] === variable ? 1 : 0] });
    throw error;
  }
}

export async function answer({ question, digits, plot: framing }: RequestOf<'answer'>, job: Job): Promise<void> {
  const family = familyOf(question);
  const posed = family ? poseAtValue(question, family, job) : poseOrOffer(question, job);
  if (!posed) return;
  const { reading, range, latex } = posed;
  const { variable, coefficients, notes } = reading;
  const within = range.lower || range.upper ? rangeText(range) : null;
  job.emit({ kind: 'echo', echo: { variable, degree: degree(coefficients), latex, notes, range: within } });

  const { roots, distinct, withMultiplicity, method } = solve(question, job);
  const summaries = roots.map((root) => {
    const [lower, upper] = intervalEnds(root);
    return { lower, upper, multiplicity: root.multiplicity };
  });
  job.emit({ kind: 'roots', count: { distinct, withMultiplicity, method }, roots: summaries });
  if (framing) plot({ kind: 'plot', question, ...framing }, job);
  await inBatches(
    job,
    roots.entries(),
    ([i, root]) => (job.progress(i / roots.length), withDecimal(root, digits).decimal),
    (from, decimals) => ({ kind: 'decimals', from, decimals }),
  );
}

const lastZeros = lastOnly<readonly Root[]>();

/** The curve meets the axis outside the range too. Those roots are found where that is quick. */
const zerosOf = (question: Question, { p, range, roots }: Problem & Roots): readonly Root[] =>
  (range.lower || range.upper) && isQuickToSolve(p)
    ? lastZeros(question, () => findRoots(p, REAL_LINE, 'auto').roots)
    : roots;

export function plot({ question, show, scale }: RequestOf<'plot'>, job: Job): void {
  const solution = solve(question, job);
  const { p, range, roots } = solution;
  const frame = () => {
    if (typeof show === 'object' && 'origin' in show) return settled(show);
    if (typeof show === 'object' && 'unless' in show) return steadied(show.unless, frameAll(p, range, roots), roots);
    if (typeof show === 'object' && show[0] < show[1] && show[1] < roots.length) return frameCluster(roots, ...show);
    return typeof show === 'number' && show < roots.length ? frameRoot(roots, show) : frameAll(p, range, roots);
  };
  job.emit({ kind: 'plot', plot: samplePlot({ ...solution, zeros: zerosOf(question, solution) }, frame(), scale) });
}
