// The job behind every keystroke. It sends the answer in order of use: reading, count, intervals, plot, decimals.
import type { Analysis } from '../../analysis/analysis';
import { familyOf, valueOf, VanishingError, type Family } from '../../analysis/family';
import type { Question } from '../../analysis/question';
import { toText } from '../../number/rational';
import { degree } from '../../polynomial/polynomial';
import { stretch } from '../../progress';
import { likelyMain, readTwoLetters } from '../../read/two-variables';
import { SecondLetterError } from '../../read/variable';
import type { Values } from '../../roots/evaluator';
import { withDecimal, type Root } from '../../roots/solve';
import { intervalEnds, rangeText } from '../../write/intervals';
import { latexDefinition, previewBivariate, previewPolynomial } from '../../write/polynomial';
import { analysisOf } from '../analyses';
import { inBatches, type Job } from '../job';
import type { RootSummary } from '../protocol/events';
import type { RequestOf } from '../protocol/requests';
import { plot } from './plot';

/** A question that has been read, with its formula for the screen. */
interface Echoed {
  readonly analysis: Analysis;
  readonly latex: string;
}

/** Says how a family was read, also when its value or the range cannot be. Null where it vanishes at the value. */
function readAtValue(question: Question, family: Family, job: Job): Echoed | null {
  const { typed, variable, parameter } = family;
  const latex = latexDefinition(variable, previewBivariate(typed, variable, parameter));
  let value: string | undefined;
  let isZero = false;
  try {
    value = toText(valueOf(question, family));
    return { analysis: analysisOf(question), latex };
  } catch (error) {
    isZero = error instanceof VanishingError;
    if (isZero) return null;
    throw error;
  } finally {
    job.emit({ kind: 'letters', variable, parameter, latex, value, isZero });
  }
}

/** Offers a second letter as a parameter, where that is all that is wrong with a text. */
function readOrOffer(question: Question, job: Job): Echoed {
  try {
    const analysis = analysisOf(question);
    const { variable, coefficients } = analysis.problem.reading;
    return { analysis, latex: latexDefinition(variable, previewPolynomial(coefficients, variable)) };
  } catch (error) {
    if (!(error instanceof SecondLetterError)) throw error;
    const { variables } = readTwoLetters(question.text, question.options);
    const variable = likelyMain(variables);
    job.emit({ kind: 'letters', variable, parameter: variables[variables[0] === variable ? 1 : 0] });
    throw error;
  }
}

function summaryOf(root: Root<Values>): RootSummary {
  const [lower, upper] = intervalEnds(root);
  return { lower, upper, multiplicity: root.multiplicity };
}

/** Reads a question and sends its answer. */
export async function answer({ question, digits, plot: framing }: RequestOf<'answer'>, job: Job): Promise<void> {
  const family = familyOf(question);
  const echoed = family ? readAtValue(question, family, job) : readOrOffer(question, job);
  if (!echoed) return;
  const { analysis, latex } = echoed;
  const { reading, range } = analysis.problem;
  const { variable, coefficients, notes } = reading;
  const within = range.lower || range.upper ? rangeText(range) : null;
  job.emit({ kind: 'echo', echo: { variable, degree: degree(coefficients), latex, notes, range: within } });

  const count = analysis.count(stretch(job.progress, 0, 0.5));
  job.emit({ kind: 'count', count });
  const { roots, proof } = analysis.roots(stretch(job.progress, 0.5, 1));
  job.emit({ kind: 'roots', count: { ...count, proof }, roots: roots.map(summaryOf) });
  if (framing) plot({ kind: 'plot', question, ...framing }, job);

  const decimalOf = ([index, root]: [number, Root<Values>]) => {
    job.progress(index / roots.length);
    return withDecimal(root, digits).decimal;
  };
  await inBatches(job, roots.entries(), decimalOf, (from, decimals) => ({ kind: 'decimals', from, decimals }));
}
