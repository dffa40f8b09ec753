// The factors and the closed forms. They follow the answer, in another process, so that no keystroke waits for them.
import type { ExactRoot } from '../../algebraic/exact-root';
import type { Analysis } from '../../analysis/analysis';
import { nonrealCount } from '../../analysis/complex';
import { factoredOf, namedRoots } from '../../analysis/exact';
import { asksForSet } from '../../analysis/posed';
import * as Q from '../../number/rational';
import { degree, type Polynomial } from '../../polynomial/polynomial';
import { factoringRemark, isComplete, productParts, writeFactored, type Factored } from '../../write/factors';
import { previewPolynomial } from '../../write/polynomial';
import { analysisOf } from '../analyses';
import type { Job } from '../job';
import type { FactorsView, RootName } from '../protocol/complex-views';
import type { RequestOf } from '../protocol/requests';
import { writtenForm } from './written-form';

const MOST_TERMS = 7;
const MOST_FACTORS = 40;
const LONGEST_COPY = 1e6;
/** A number in front with more characters than this is written as the coefficients are, such as 1×10⁻³⁰⁰. */
const LONGEST_CONTENT = 12;

type Product = Pick<FactorsView, 'parts' | 'text' | 'remark'>;

const NO_PRODUCT: Product = { parts: [], text: null, remark: null };

const hasLongContent = ({ content }: Factored): boolean => Q.toText(content).length > LONGEST_CONTENT;

/** Whether there is nothing to show but a number in front. A short whole one is worth taking out, and no other. */
function isOnlyScaled(factored: Factored): boolean {
  const { content, factors } = factored;
  const isWorthShowing = content.den === 1n && content.num !== 1n && !hasLongContent(factored);
  return factors.length === 1 && factors[0].multiplicity === 1 && !isWorthShowing;
}

function previewParts(factored: Factored, variable: string): string[] {
  const write = (factor: Polynomial) => previewPolynomial(factor, variable, MOST_TERMS);
  if (!hasLongContent(factored)) return productParts(factored, 'latex', write);
  const front = previewPolynomial([factored.content], variable);
  return [`${front}\\,`, ...productParts({ ...factored, content: Q.ONE }, 'latex', write)];
}

/** The product continues `p(x) = …`. A fraction is not equal to it, so there it stands as the equation that was solved. */
function productOf({ posed }: Analysis, factored: Factored): Product {
  const { variable } = posed.reading;
  const isCleared = posed.system.denominators.length > 0;
  const isPlain = isOnlyScaled(factored);
  const remarked = isPlain ? { ...factored, content: Q.ONE } : factored;
  const remark = isCleared && isComplete(factored) ? null : factoringRemark(remarked);
  if (isPlain || factored.factors.length === 0) return { ...NO_PRODUCT, remark };

  const all = previewParts(factored, variable);
  const shown = all.length > MOST_FACTORS ? [...all.slice(0, MOST_FACTORS - 1), '\\cdots', ...all.slice(-1)] : all;
  const parts = isCleared ? [...shown, '{}=0'] : [`=${shown[0]}`, ...shown.slice(1)];
  const text = writeFactored(factored, variable);
  return { parts, text: text.length <= LONGEST_COPY ? text : null, remark };
}

function nameOf({ minimal, form }: ExactRoot, variable: string): RootName {
  if (minimal && degree(minimal) === 1) return { form: null, minimal: null };
  return { form: form && writtenForm(form), minimal: minimal && previewPolynomial(minimal, variable, MOST_TERMS) };
}

/** Without a proved factor past degree 1, a long polynomial is spared the isolation of its roots in this process. */
const hasNames = (factored: Factored): boolean =>
  factored.factors.some(({ factor, isIrreducible }) => isIrreducible && degree(factor) > 1);

/** Sends the factors with the roots' names. Before them goes the number of non-real roots, if a range hides it. */
export function factors({ question, effort }: RequestOf<'factors'>, job: Job): void {
  const analysis = analysisOf(question);
  const { reading, range } = analysis.posed;
  if (reading.coefficients.length === 0) return;
  const hasRange = range.lower !== null || range.upper !== null;
  if (hasRange && !asksForSet(analysis.posed)) job.emit({ kind: 'nonreal', count: nonrealCount(analysis) });

  const factored = factoredOf(analysis, effort, job.progress);
  const named = !factored || hasNames(factored) ? namedRoots(analysis, effort) : [];
  const view = {
    ...(factored ? productOf(analysis, factored) : NO_PRODUCT),
    canTryHarder: effort === 'quick' && factored !== null && !isComplete(factored),
    roots: named.map((root) => nameOf(root, reading.variable)),
  };
  job.emit({ kind: 'factors', view });
}
