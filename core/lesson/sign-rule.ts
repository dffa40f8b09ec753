// The formula of Pell and Gordon with the numbers of one step put in. Each symbol is explained before it is used.
import type { SignWorking } from '../matrix/step';
import { abbreviate } from '../write/abbreviate';
import type { Block } from '../write/handout';
import { formula, text } from './blocks';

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

function minorBlocks(determinant: bigint, divisor: bigint): Block[] {
  if (divisor === 1n) return [text('The marked entries have the determinant'), formula(`D = ${withSign(determinant)}`)];
  const under = divisor < 0n ? `(${numberOf(divisor)})` : numberOf(divisor);
  return [
    text('The determinant of the marked entries, over the factor that the first row puts into all of them, is'),
    formula(`D = ${numberOf(determinant)} / ${under} = ${withSign(determinant / divisor)}`),
  ];
}

/** Explains how the minor `determinant`, divided by `divisor`, becomes a coefficient with its sign. */
export function signRuleBlocks(working: SignWorking, determinant: bigint, divisor: bigint): Block[] {
  const { drops, exponents, leadingSigns, u, v, sign } = working;
  const triangles = drops.map((drop) => (drop * (drop + 1)) / 2);
  const factors = leadingSigns.map((lead, t) => `(${unit(lead)})^{${exponents[t]}}`).join('\\allowbreak ');
  const minor = determinant / divisor;
  return [
    ...minorBlocks(determinant, divisor),
    text('From each member so far to the next, the degree drops by some amount. Call those drops $p_t$:'),
    formula(`p_t = ${listOf(drops)}`),
    text('The sum of the drops is called $v$:'),
    formula(`v = ${sumOf(drops, v)}`),
    text('Count 1 for a drop of one, 1 + 2 for a drop of two, and so on. That sum is called $u$:'),
    formula(`u = ${sumOf(triangles, u)}`),
    text(
      'Each leading coefficient from $f_1$ on counts as often as the drops before and after its member add up to, ' +
        'with 1 for the drop that is still to come. Those counts are called $e_t$:',
    ),
    formula(`e_t = ${listOf(exponents)}`),
    text('The sign turns $u + v$ times, and $e_t$ more times for each leading coefficient that is negative:'),
    formula(`(-1)^{${u} + ${v}}\\allowbreak ${factors} = ${unit(sign)}`),
    text('So the coefficient is'),
    formula(`(${unit(sign)}) \\cdot D = \\mathbf{${withSign(BigInt(sign) * minor)}}`),
  ];
}
