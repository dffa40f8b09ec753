// Doubt that comes from what a statement amounts to, in whatever notation it was typed.
import type { Context } from '../context';
import type { Note } from '../reading';
import { insert, replace } from '../spelling/edits';
import { everyPart, spanOf, unbracketed, type Syntax } from '../syntax/syntax';
import { doubtMerges } from './merges';
import { monomialOf } from './monomials';

const termsOf = (side: Syntax): readonly Syntax[] => (side.kind === 'sum' ? side.parts : [side]);

const isZero = (side: Syntax): boolean => side.kind === 'number' && side.text === '0';

function holdsLetter(syntax: Syntax): boolean {
  for (const part of everyPart(syntax)) if (part.kind === 'letter') return true;
  return false;
}

/** `4×2` is what 4x² becomes in the hands of a scanner or a blog. */
function doubtCross(term: Syntax, variable: string, context: Context): void {
  if (term.kind !== 'product') return;
  const [coefficient, exponent] = term.parts.slice(-2);
  const sign = { start: coefficient.end, end: exponent.start };
  const digits = context.slice(exponent);
  if (context.slice(sign).trim() !== '×' || !/^(?:[2-9]|[1-9]\d)$/.test(digits) || holdsLetter(term)) return;
  if (digits === '10' && context.hasDoubt('ten')) return;
  context.doubt('cross', {
    message: `${context.quote(term)} is read as a product, but its × stands where an x would.`,
    label: `Read as ${variable}^${digits}`,
    edits: [replace(sign, `${variable}^`)],
  });
}

/** Nobody raises to the power 1, so `2^1/3` is likely a root. */
function doubtFirstPower(parts: readonly Syntax[], context: Context): void {
  for (const [i, divisor] of parts.entries()) {
    const factor = parts[i - 1];
    const power = factor?.kind === 'negative' ? factor.operand : factor;
    if (divisor.kind !== 'reciprocal' || divisor.operand.kind !== 'number' || power?.kind !== 'power') continue;
    // A series such as x^1/1 + x^2/2 does.
    if (!/^-?1$/.test(context.slice(unbracketed(power.exponent))) || divisor.operand.text === '1') continue;
    if (power.base.kind === 'letter' && /\^(?:2|\(2\)) ?\//.test(context.text)) continue;
    context.doubt('first power', {
      message: `In ${context.quote(spanOf([power, divisor]))} the exponent is read as ending before the division.`,
      label: 'Read the fraction as the exponent',
      edits: [insert(power.exponent.start, '('), insert(divisor.end, ')')],
    });
  }
}

/** A lone number or fraction is a constant that was meant. Arithmetic without a variable has likely lost it. */
function doubtNoVariable(sides: readonly Syntax[], variable: string, context: Context): void {
  const [side] = sides;
  const isOneNumber = side.kind !== 'sum' && (monomialOf(side)?.factors.length ?? 1) === 1;
  if ((sides.length === 1 && isOneNumber) || context.hasDoubt('lostPowers') || context.hasDoubt('cross')) return;
  context.doubt('no variable', {
    message: 'The text has no variable, so it is read as a constant.',
    label: `Put ${variable} in the first term`,
    edits: [insert(termsOf(side)[0].end, `*${variable}`)],
  });
}

/** Notes what is odd about the sides of a statement with these letters. `variable` is the likeliest unknown. */
export function doubtResult(
  sides: readonly Syntax[],
  letters: readonly string[],
  variable: string,
  context: Context,
): void {
  for (const side of sides) {
    // In `y = 4×2 + 1` the y is a label, and the cross is the only trace of the variable.
    const isLabelled = sides.some(({ kind }) => kind === 'letter') && !holdsLetter(side);
    for (const term of termsOf(side)) doubtCross(term, isLabelled ? 'x' : variable, context);
    const isExplained = context.hasDoubt('cross') || context.hasDoubt('ten') || context.hasDoubt('numbering');
    const isWhole = sides.every((other) => other === side || isZero(other));
    for (const part of everyPart(side)) {
      if (part.kind === 'product') doubtFirstPower(part.parts, context);
      if (part.kind === 'sum' && !isExplained) doubtMerges(part.parts, isWhole && part === side, variable, context);
    }
  }
  if (letters.length === 0) doubtNoVariable(sides, variable, context);
}

/** The note for the case that the variable cancels when the sides are multiplied out. A single term needs none. */
export function noteIfVanishing(sides: readonly Syntax[], context: Context): Note | undefined {
  const candidates = sides.length > 1 ? sides : termsOf(sides[0]);
  const first = candidates.find(holdsLetter);
  if (!first || candidates.length < 2) return undefined;
  return {
    message: 'The variable cancels, and only a constant is left.',
    alternative: { label: `Read ${context.quote(first)} alone`, text: context.slice(first) },
  };
}
