// The pieces that explanations are made of, on the screen and on paper. In a text, LaTeX stands between dollar signs.
import * as Q from '../number/rational';
import { leading } from '../polynomial/polynomial';
import type { Member } from '../sequence/methods';
import { abbreviate } from '../write/abbreviate';
import type { Block } from '../write/handout';
import { joinTerms } from '../write/polynomial';

/** On the screen, a longer number shows its two ends. */
const SCREEN_DIGITS = 24;

/** Makes a paragraph. */
export const text = (words: string): Block => ({ kind: 'text', text: words });

/** Sets a formula on lines of its own. */
export const formula = (latex: string): Block => ({ kind: 'formula', text: `$${latex}$` });

/** Gives the LaTeX for the name of a member. */
export const nameOf = (index: number): string => `f_{${index}}`;

/** Gives the number that turns `from` into its multiple `to`. Neither may be zero. */
export const factorBetween = (from: Member, to: Member): Q.Rational =>
  Q.divide(Q.from(leading(to)), Q.from(leading(from)));

/** Writes mathematics in one variable as LaTeX. Paper has every digit, and the screen shortens long numbers. */
export class Writer {
  constructor(
    readonly variable: string,
    readonly medium: 'paper' | 'screen',
  ) {}

  polynomial(f: Member): string {
    const textOf = (c: Q.Exact) => (this.medium === 'paper' ? Q.toText(c) : abbreviate(c, SCREEN_DIGITS).text);
    return joinTerms(f.map(textOf), this.variable, 'latex').replaceAll('…', '{\\ldots}');
  }

  number(c: Q.Exact): string {
    return this.polynomial([c]);
  }

  term(coefficient: Q.Exact, power: number): string {
    return this.polynomial([...new Array<Q.Exact>(power).fill(0n), coefficient]);
  }
}
