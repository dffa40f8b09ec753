// Powers that a spreadsheet or MATLAB computes otherwise than mathematics does. They are read as in mathematics.
import type { Context } from '../context';
import { insert } from '../spelling/edits';
import { anyOf } from '../spelling/pattern';
import { spanOf } from './syntax';
import { isSign, type Tokens } from './tokens';

/** MATLAB's prompt, its own signs and calls, and a list that spaces separate. */
const MATLAB = anyOf(
  /(?<!>)>>(?!>)|\.\^|@\(|\bsyms |\b(?:roots|poly|conv|polyval|fzero|vpasolve|eig)\(/,
  /\[-?[\d.^]+ +-?\d/,
);

const isSpreadsheet = (text: string): boolean => /^[\s"']*=/.test(text) && /\b[A-Z]{1,3}[1-9]\d*\b/.test(text);

/** For each place where an operand starts, the place after it. An operand is a number, a name, brackets or a call. */
function operandEnds(tokens: Tokens): Map<number, number> {
  const ends = new Map<number, number>();
  const starts: number[] = [];
  for (const [at, token] of tokens.entries()) {
    if (isSign(token, '([{')) starts.push(tokens[at - 1]?.kind === 'call' ? at - 1 : at);
    else if (isSign(token, ')]}')) ends.set(starts.pop() ?? at, at + 1);
    else if (token.kind !== 'sign') ends.set(at, at + 1);
  }
  return ends;
}

/** The place of the first of the signs + and − that stand directly before a place. */
function startOfSigns(tokens: Tokens, at: number): number {
  let start = at;
  while (isSign(tokens[start - 1], '+-')) start--;
  return start;
}

/** A spreadsheet computes `-A1^2` as (−A1)², wherever the minus is no subtraction. `end` is the place of the `^`. */
function doubtMinus(tokens: Tokens, base: number, end: number, context: Context): void {
  const first = startOfSigns(tokens, base);
  const followsOperand = first > 0 && !isSign(tokens[first - 1], '*/^([{,;=');
  const signs = tokens.slice(followsOperand ? first + 1 : first, base);
  const isNegated = signs.filter(({ text }) => text === '-').length % 2 === 1;
  const exponent = tokens[end + 1];
  const isOdd = /^\d*[13579]$/.test(exponent?.text ?? '') && !isSign(tokens[end + 2], '^');
  if (!isNegated || !exponent || isOdd) return;
  const power = spanOf([signs[0], exponent.kind === 'sign' ? tokens[end] : exponent]);
  context.doubt('spreadsheet minus', {
    message: `In ${context.quote(power)} the minus is read as in mathematics. A spreadsheet raises it too.`,
    label: 'Read as a spreadsheet does',
    edits: [insert(signs[0].start, '('), insert(tokens[end - 1].end, ')')],
  });
}

/** The last token of each exponent in `a^b^c`, where the first `^` stands at `at`. */
function exponentEnds(tokens: Tokens, at: number, ends: ReadonlyMap<number, number>, context: Context): Tokens {
  const lasts = [];
  let next = at;
  while (isSign(tokens[next], '^') && context.slice(tokens[next]) !== '**') {
    let start = next + 1;
    while (isSign(tokens[start], '+-')) start++;
    const end = ends.get(start);
    if (end === undefined) break;
    lasts.push(tokens[end - 1]);
    next = end;
  }
  return lasts;
}

/** Notes the powers among the tokens of one side that the program they come from would compute in another way. */
export function doubtPrecedence(tokens: Tokens, context: Context): void {
  const isSheet = isSpreadsheet(context.text);
  if (!isSheet && !MATLAB.test(context.source)) return;
  const system = isSheet ? 'a spreadsheet' : 'MATLAB';
  const ends = operandEnds(tokens);
  for (const [base, end] of ends) {
    const isExponent = isSign(tokens[startOfSigns(tokens, base) - 1], '^');
    if (!isSign(tokens[end], '^') || isExponent) continue;
    if (isSheet) doubtMinus(tokens, base, end, context);
    const lasts = exponentEnds(tokens, end, ends, context);
    if (lasts.length < 2) continue;
    const tower = context.quote(spanOf([tokens[base], ...lasts]));
    context.doubt('tower', {
      message: `The powers in ${tower} are read from the right, as in mathematics. In ${system} they go from the left.`,
      label: `Read as ${system} does`,
      edits: lasts.slice(0, -1).flatMap((last) => [insert(tokens[base].start, '('), insert(last.end, ')')]),
    });
  }
}
