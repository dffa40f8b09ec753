// The pieces that explanations are made of, on the screen and on paper. In a text, LaTeX stands between dollar signs.
import { isRational, type Element } from '../algebraic/field/element';
import { RealField } from '../algebraic/field/field';
import { isOverRationals, type RealPolynomial } from '../algebraic/field/polynomials';
import * as Q from '../number/rational';
import { leading } from '../polynomial/polynomial';
import type { Member } from '../sequence/methods';
import { abbreviate } from '../write/abbreviate';
import type { Block } from '../write/handout';
import { joinTerms } from '../write/polynomial';
import { realPolynomialText } from '../write/real-numbers';

/** On the screen, a longer number shows its two ends. */
const SCREEN_DIGITS = 24;

/** Makes a paragraph. */
export const text = (words: string): Block => ({ kind: 'text', text: words });

/** Sets a formula on lines of its own. */
export const formula = (latex: string): Block => ({ kind: 'formula', text: `$${latex}$` });

/** Gives the LaTeX for the name of a member. */
export const nameOf = (index: number): string => `f_{${index}}`;

/** Writes each coefficient of a member as a fraction. */
export const overRationals = (member: Member): Q.Rational[] => member.map(Q.from);

/** Gives the number that turns `from` into its multiple `to`. Neither may be zero. */
export const factorBetween = (from: Member, to: Member): Q.Rational =>
  Q.divide(Q.from(leading(to)), Q.from(leading(from)));

/** Writes mathematics in one variable as LaTeX. Paper has every digit, and the screen shortens long numbers. */
export class Writer {
  /** Any irrational number that is written belongs to `field`. */
  constructor(
    readonly variable: string,
    readonly medium: 'paper' | 'screen',
    readonly field = new RealField(),
  ) {}

  polynomial(f: RealPolynomial): string {
    const isOnPaper = this.medium === 'paper';
    if (!isOverRationals(f)) return realPolynomialText(f, this.variable, isOnPaper ? 'latex' : 'screen');
    const texts = f.map((c) => (isOnPaper ? Q.toText(c) : abbreviate(c, SCREEN_DIGITS).text));
    return joinTerms(texts, this.variable, 'latex').replaceAll('…', '{\\ldots}');
  }

  number(c: Element): string {
    return this.polynomial([c]);
  }

  term(coefficient: Element, power: number): string {
    return this.polynomial([...new Array<Element>(power).fill(Q.ZERO), coefficient]);
  }

  /** A term that something is multiplied by. A number such as 1 + √2 gets brackets. */
  factor(coefficient: Element, power = 0): string {
    const term = this.term(coefficient, power);
    const mayBeSum = power === 0 && !isRational(coefficient) && /.[+-]/.test(term);
    return mayBeSum ? `\\left(${term}\\right)` : term;
  }
}
