// The formula of Pell and Gordon with the numbers of one step put in. Each symbol is explained before it is used.
import type { SignWorking } from '../matrix/step';
import { abbreviate } from '../write/abbreviate';
import type { Block } from '../write/handout';
import { formula, nameOf, text } from './blocks';

const MOST_DIGITS = 18;

const numberOf = (n: bigint): string => abbreviate(n, MOST_DIGITS).text.replace('…', '{\\ldots}');
const unit = (sign: number): string => (sign > 0 ? '{+}1' : '{-}1');

/** Such as `$1$, $2$ and $3$`. */
function listOf(items: readonly (number | string)[]): string {
  const formulas = items.map((item) => `$${item}$`);
  const last = formulas.pop();
  return formulas.length > 0 ? `${formulas.join(', ')} and ${last}` : `${last}`;
}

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
    `The marked entries have the determinant $${numberOf(determinant)}$. The first row puts the factor ` +
    `$${numberOf(divisor)}$ into every minor, and dividing it out leaves ` +
    `$D = ${numberOf(determinant)} / ${under} = ${withSign(determinant / divisor)}$.`
  );
}

function dropsSentence({ drops, v }: SignWorking): string {
  const span = `From $f_0$ to $${nameOf(drops.length)}$ the degree drops by ${listOf(drops)}`;
  if (drops.length === 1) return `${span}. That is the only drop so far, so the sum of the drops is $v = ${v}$.`;
  return `${span} in turn. The sum of the drops is $v = ${sumOf(drops, v)}$.`;
}

function exponentsSentence({ drops, exponents, leadingSigns }: SignWorking): string {
  const sums = exponents.map((exponent, t) => `${drops[t]} + ${exponent - drops[t]} = ${exponent}`);
  if (drops.length === 1) {
    const sign = leadingSigns[0] > 0 ? 'positive' : 'negative';
    return `The leading coefficient of $f_1$ is ${sign}. It has an exponent, which is that drop plus 1: ${listOf(sums)}.`;
  }
  const signs = listOf(leadingSigns.map((sign) => (sign > 0 ? '+' : '-')));
  return (
    `From $f_1$ to $${nameOf(drops.length)}$ the leading coefficients have the signs ${signs}. Each has an exponent: ` +
    `the drop to its member plus the next drop, or plus 1 for the last. These are ${listOf(sums)}.`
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
    dropsSentence(working),
    `Counting 1 for a drop of one, 1 + 2 for a drop of two, and so on, gives $u = ${sumOf(triangles, u)}$.`,
    exponentsSentence(working),
    'The sign is $(-1)^{u + v}$ times the sign of each leading coefficient, raised to its exponent:',
  ];
  return [
    ...sentences.map(text),
    formula(`(-1)^{${u} + ${v}}\\allowbreak ${factors} = ${unit(sign)}`),
    text(`So the coefficient is $(${unit(sign)}) \\cdot D = \\mathbf{${withSign(coefficient)}}$.`),
  ];
}
