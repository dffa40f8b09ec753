// The factors and the closed forms. They follow the answer, in another process, so that no keystroke waits for them.
import type { ExactRoot } from '../../algebraic/exact-root';
import { nonrealCount } from '../../analysis/complex';
import { factoringOf } from '../../analysis/exact';
import { degree, type Polynomial } from '../../polynomial/polynomial';
import { factoringRemark, isUnchanged, productParts, writeFactored, type Factored } from '../../write/factors';
import { previewPolynomial } from '../../write/polynomial';
import { analysisOf } from '../analyses';
import type { Job } from '../job';
import type { RootName } from '../protocol/complex-views';
import type { RequestOf } from '../protocol/requests';
import { writtenForm } from './written-form';

const MOST_TERMS = 7;
const MOST_FACTORS = 40;
const LONGEST_COPY = 1e6;

function shownParts(factored: Factored, variable: string): string[] {
  if (isUnchanged(factored) || factored.factors.length === 0) return [];
  const parts = productParts(factored, 'latex', (factor) => previewPolynomial(factor, variable, MOST_TERMS));
  return parts.length > MOST_FACTORS ? [...parts.slice(0, MOST_FACTORS - 1), '\\cdots', ...parts.slice(-1)] : parts;
}

function namesOf(roots: readonly ExactRoot[], variable: string): RootName[] {
  const previews = new Map<Polynomial, string>();
  return roots.map(({ minimal, form }) => {
    if (!minimal || degree(minimal) === 1) return { form: null, minimal: null };
    const preview = previews.get(minimal) ?? previewPolynomial(minimal, variable, MOST_TERMS);
    previews.set(minimal, preview);
    return { form: form && writtenForm(form), minimal: preview };
  });
}

/** Sends the factors with the roots' names. Before them goes the number of non-real roots, if a range hides it. */
export function factors({ question, effort }: RequestOf<'factors'>, job: Job): void {
  const analysis = analysisOf(question);
  const { reading, range } = analysis.problem;
  if (range.lower || range.upper) job.emit({ kind: 'nonreal', count: nonrealCount(analysis) });

  const factoring = factoringOf(analysis, effort, job.progress);
  const { factored } = factoring;
  const text = writeFactored(factored, reading.variable);
  const hasNames = factored.factors.some(({ factor, isIrreducible }) => isIrreducible && degree(factor) > 1);
  const view = {
    parts: shownParts(factored, reading.variable),
    text: text.length <= LONGEST_COPY ? text : null,
    remark: degree(analysis.problem.p) > 1 ? factoringRemark(factored) : null,
    canTryHarder: effort === 'quick' && !factoring.isComplete,
    roots: hasNames ? namesOf(factoring.roots(), reading.variable) : [],
  };
  job.emit({ kind: 'factors', view });
}
