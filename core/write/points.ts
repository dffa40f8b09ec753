// How the ends of a solution set and the excluded values are written.
import type { Form } from '../algebraic/form/form';
import { latexText, unicodeText } from '../algebraic/form/write';
import type { Values } from '../roots/evaluator';
import type { RealRoot } from '../roots/real-root';
import { withShortDecimals } from '../roots/solve';
import { latexVariable } from './latex-text';
import { subscript } from './scripts';

export interface NamedPoint {
  readonly value: RealRoot<Values>;
  readonly form: Form | null;
}

export interface PointLabel extends NamedPoint {
  readonly text: string;
  readonly latex: string;
  /** Just long enough to tell the point from its neighbours. */
  readonly decimal: string;
  /** Whether `text` is only a name such as x₂, which needs its decimal beside it. */
  readonly isName: boolean;
}

/** A closed form of more characters than this gives way to a name. */
const LONGEST_FORM = 28;

/**
 * Labels ascending points. One without a short closed form gets a name: x₂ for the second root, and u₁, u₂, … for the
 * others, at which the question is undefined or its range ends.
 */
export function labelPoints(points: readonly (NamedPoint & { isRoot: boolean })[], variable: string): PointLabel[] {
  const otherLetter = variable === 'u' ? 'v' : 'u';
  let roots = 0;
  let others = 0;
  return withShortDecimals(points).map(({ value, form, isRoot, decimal }) => {
    if (isRoot) roots++;
    const text = form && unicodeText(form);
    if (form && text && text.length <= LONGEST_FORM)
      return { value, form, decimal, text, latex: latexText(form), isName: false };
    if (!isRoot) others++;
    const letter = isRoot ? variable : otherLetter;
    const index = isRoot ? roots : others;
    const latex = `{${latexVariable(letter)}}_{${index}}`;
    return { value, form, decimal, text: letter + subscript(index), latex, isName: true };
  });
}

/** Such as `x₁ ≈ 1.3247, u₁ ≈ −2.1038`, for those of the points that are only named. */
export function namesExplained(points: readonly PointLabel[]): string {
  const names = [...new Set(points)].filter(({ isName }) => isName);
  return names.map(({ text, decimal }) => `${text} ≈ ${decimal.replace(/^-/, '−')}`).join(', ');
}
