// The formula of Pell and Gordon with the numbers of one step put in. Each symbol is explained before it is used.
import type { SignWorking } from '../matrix/step';
import { abbreviate } from '../write/abbreviate';
import type { Block } from '../write/handout';
import { text } from './blocks';

const MOST_DIGITS = 18;

const numberOf = (n: bigint): string => abbreviate(n, MOST_DIGITS).text.replace('…', '{\\ldots}');
const unit = (sign: number): string => (sign > 0 ? '{+}1' : '{-}1');
const listOf = (numbers: readonly number[]): string => numbers.join(',\\allowbreak\\ ');

function withSign(n: bigint): string {
  if (n === 0n) return '0';
  return n > 0n ? `{+}${numberOf(n)}` : `{-}${numberOf(-n)}`;
}

function sumOf(terms: readonly number[], total: number): string {
  return terms.length > 1 ? `${terms.join(' + ')} = ${total}` : String(total);
}

function minorSentence(determinant: bigint, divisor: bigint): string {
  if (divisor === 1n) return `The marked entries have the determinant $D = ${withSign(determinant)}$.`;
  const under = divisor < 0n ? `(${numberOf(divisor)})` : numberOf(divisor);
  return (
    'The determinant of the marked entries, over the factor that the first row puts into every minor, is ' +
    `$D = ${numberOf(determinant)} / ${under} = ${withSign(determinant / divisor)}$.`
  );
}

/** Explains how the minor `determinant`, divided by `divisor`, becomes a coefficient with its sign. */
export function signRuleBlocks(working: SignWorking, determinant: bigint, divisor: bigint): Block[] {
  const { drops, exponents, leadingSigns, u, v, sign } = working;
  const triangles = drops.map((drop) => (drop * (drop + 1)) / 2);
  const factors = leadingSigns.map((lead, t) => `(${unit(lead)})^{${exponents[t]}}`).join('\\allowbreak ');
  const coefficient = (BigInt(sign) * determinant) / divisor;
  const sentences = [
    minorSentence(determinant, divisor),
    `From each member so far to the next, the degree drops. The sizes of those drops are $p_t = ${listOf(drops)}$.`,
    `The sum of the drops is $v = ${sumOf(drops, v)}$.`,
    `Counting 1 for a drop of one, 1 + 2 for a drop of two, and so on, gives $u = ${sumOf(triangles, u)}$.`,
    'Each leading coefficient from $f_1$ on has an exponent: the drop to its member plus the drop after it, or plus 1 ' +
      `for the newest. Those exponents are $e_t = ${listOf(exponents)}$.`,
    'The sign turns $u + v$ times, and $e_t$ more times for each leading coefficient that is negative: ' +
      `$(-1)^{${u} + ${v}}\\allowbreak ${factors} = ${unit(sign)}$.`,
    `So the coefficient is $(${unit(sign)}) \\cdot D = \\mathbf{${withSign(coefficient)}}$.`,
  ];
  return sentences.map(text);
}
