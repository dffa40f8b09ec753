// The job behind every keystroke. It sends the answer in order of use: reading, count, intervals, plot, decimals.
import type { Analysis } from '../../analysis/analysis';
import { asksForSet } from '../../analysis/posed';
import { decidedCells, solutionSet } from '../../analysis/solution-set';
import { clearingOf, solutionHeadline } from '../../analysis/solution-tables';
import { stretch } from '../../progress';
import type { Values } from '../../roots/evaluator';
import type { Count, Root } from '../../roots/solve';
import { intervalEnds } from '../../write/intervals';
import type { Job } from '../job';
import type { RootSummary } from '../protocol/events';
import type { RequestOf } from '../protocol/requests';
import { echo } from './echo';
import { sendDecimals } from './decimals';
import { plot } from './plot';

/** Where the sides are equal everywhere, no root stands apart to be counted or listed. */
const NONE_APART: Count = { distinct: 0, withMultiplicity: 0, method: 'sturm', proof: [] };

function summaryOf(root: Root<Values>): RootSummary {
  const [lower, upper] = intervalEnds(root);
  return { lower, upper, multiplicity: root.multiplicity };
}

function sendRoots(analysis: Analysis, job: Job): readonly Root<Values>[] {
  const count = analysis.count(stretch(job.progress, 0, 0.5));
  job.emit({ kind: 'count', count });
  const { roots, proof } = analysis.roots(stretch(job.progress, 0.5, 1));
  job.emit({ kind: 'roots', count: { ...count, proof }, roots: roots.map(summaryOf) });
  return roots;
}

/** The set is the headline. The roots that follow it are where two sides are equal, and its proof is that of the cells. */
function sendSet(analysis: Analysis, job: Job): readonly Root<Values>[] {
  analysis.part(solutionSet, job.progress);
  job.emit({ kind: 'set', set: solutionHeadline(analysis) });
  const { proof } = analysis.part(decidedCells);
  const isIdentity = analysis.posed.reading.coefficients.length === 0;
  const count = isIdentity ? NONE_APART : analysis.count(job.progress);
  const roots = isIdentity ? [] : analysis.roots(job.progress).roots;
  job.emit({ kind: 'roots', count: { ...count, proof }, roots: roots.map(summaryOf) });
  return roots;
}

/** Reads a question and sends its answer. */
export async function answer(request: RequestOf<'answer'>, job: Job): Promise<void> {
  const { question, digits, plot: framing, mayShare, guesses } = request;
  const analysis = echo(request, job);
  if (mayShare && analysis.sharedWork() && !analysis.solution.hasRoots) return job.emit({ kind: 'shareable' });
  if (guesses) analysis.sharedWork()?.take(guesses, job.progress);
  const roots = asksForSet(analysis.posed) ? sendSet(analysis, job) : sendRoots(analysis, job);
  const clearing = clearingOf(analysis);
  if (clearing) job.emit({ kind: 'clearing', sentence: clearing.mixed });
  if (framing) plot({ kind: 'plot', question, ...framing }, job);
  await sendDecimals(roots, 0, digits, job);
}
