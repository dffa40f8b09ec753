// Decides what each run of letters and digits is: one name, a product of letters, a power, or a times sign.
import { InputError } from '../../errors';
import { GREEK } from '../../greek';
import type { Context } from '../context';
import { quoted } from '../reading';
import { insert } from '../spelling/edits';
import { whyNotCalled, whyNoVariable } from './out-of-reach';
import { isSign, type Token, type Tokens } from './tokens';

/** Letter case and the Cyrillic twin of x do not make a second variable. */
export const identity = (name: string): string => (GREEK.get(name) ?? name).toLowerCase().replace('х', 'x');

/** A spreadsheet's reference, such as `C5`. */
export const isCell = (name: string): boolean => /^[A-Z]{1,3}[1-9]\d*$/.test(name);

function refuseNonVariable(tokens: Tokens, at: number): void {
  const token = tokens[at];
  const next = tokens[at + 1];
  const name = token.text.replace('\\', '');
  const isCalled = isSign(next, '([') && next.gap === '';
  const reason = whyNoVariable(name, isCalled);
  if (reason) throw new InputError(reason, token);
  if (name !== token.text)
    throw new InputError(`The LaTeX command ${quoted(token.text)} is not read. Type what it stands for.`, token);
  const isOfLetter = isCalled && tokens[at + 2]?.kind === 'name' && isSign(tokens[at + 3], ')]');
  if (isOfLetter && /^[fghpqFGPQ]$/.test(name) && name !== tokens[at + 2].text)
    throw new InputError(`The function ${quoted(name)} is not defined. Type its formula in its place.`, token);
  if (isCalled && /^\p{L}{3}/u.test(name) && !GREEK.has(name)) throw new InputError(whyNotCalled(name), token);
}

/** How many tokens the `x 10` or `x10` of `1.5 x 10^-4` has at this place, or 0. */
function timesTenLength(tokens: Tokens, at: number): number {
  const { kind, text } = tokens[at];
  if (kind !== 'name' || tokens[at - 1]?.kind !== 'number' || isSign(tokens[at - 2], '^')) return 0;
  if (/^[xXх]10$/.test(text) && isSign(tokens[at + 1], '^')) return 1;
  return /^[xXх]$/.test(text) && tokens[at + 1]?.text === '10' && isSign(tokens[at + 2], '^') ? 2 : 0;
}

/** Between a number and a power of ten, an x is a times sign. */
function withTimesSigns(tokens: Tokens, context: Context): Tokens {
  const lengths = tokens.map((_, at) => timesTenLength(tokens, at));
  if (!lengths.some(Boolean)) return tokens;
  const hasVariable = tokens.some(({ kind }, at) => kind === 'name' && lengths[at] === 0);
  return tokens.flatMap((token, at): Token[] => {
    if (lengths[at] === 0) return [token];
    const times: Token = { ...token, kind: 'sign', text: '*', end: token.start + 1 };
    const clingsToNumber = lengths[at] === 2 && token.gap === '';
    if (!hasVariable || clingsToNumber)
      context.doubt('times', {
        message: 'The x before a power of ten is read as a times sign.',
        label: 'Read as the variable',
        edits: [insert(times.end, '*')],
      });
    return lengths[at] === 2 ? [times] : [times, { ...token, kind: 'number', text: '10', start: times.end, gap: '' }];
  });
}

/** A name such as `x3`, in its two parts. */
interface Suffixed {
  readonly token: Token;
  readonly stem: string;
  readonly digits: string;
}

/** The names whose digits are likely a lost superscript: the text has no power sign, or has the stem by itself too. */
function lostPowers(tokens: Tokens, context: Context): Suffixed[] {
  const found: Suffixed[] = [];
  for (const [at, token] of tokens.entries()) {
    if (token.kind !== 'name' || token.text === context.parameter || isSign(tokens[at + 1], '^')) continue;
    const [, stem, digits] = /^(\p{L}+)(\d+)$/u.exec(token.text) ?? [];
    if (stem) found.push({ token, stem, digits });
  }
  if (found.length === 0) return [];
  const hasPowerSign = tokens.some((token) => isSign(token, '^') || /^pow/i.test(token.text));
  const names = new Set(tokens.filter(({ kind }) => kind === 'name').map(({ text }) => identity(text)));
  const likely = hasPowerSign ? found.filter(({ stem }) => names.has(identity(stem))) : found;
  return likely.some(({ digits }) => Number(digits) > 1) ? likely : [];
}

/** A formula of a spreadsheet starts with `=`. Elsewhere a capital name that is used again and again is a cell too. */
function areCells(suffixed: readonly Suffixed[], isOnlyName: boolean, context: Context): boolean {
  if (!suffixed.every(({ token }) => isCell(token.text))) return false;
  return /^\s*=/.test(context.text) || (isOnlyName && suffixed.length > 1);
}

/** `x3` becomes x^3 where its superscript was likely lost. */
function withSuffixPowers(tokens: Tokens, context: Context): Tokens {
  const suffixed = lostPowers(tokens, context);
  const example = suffixed.find(({ digits }) => Number(digits) > 1);
  if (!example) return tokens;
  const typed = example.token.text;
  const power = `${example.stem}^${example.digits}`;
  const isOnlyName = tokens.every(({ kind, text }) => kind !== 'name' || text === typed);
  const afterStems = (text: string) => suffixed.map(({ token, stem }) => insert(token.start + stem.length, text));
  if (context.options.suffix !== 'power' && areCells(suffixed, isOnlyName, context)) return tokens;
  if (context.options.suffix === 'name' && isOnlyName) {
    context.doubt('suffix', {
      message: `${quoted(typed)} is read as the name of the variable.`,
      label: `Read as ${power}`,
      options: { suffix: 'power' },
      edits: afterStems('^'),
    });
    return tokens;
  }
  const asName = { label: 'Read as a name', options: { suffix: 'name' }, edits: afterStems('_') } as const;
  const asProduct = { label: 'Read as a product', edits: afterStems('*') };
  context.doubt('suffix', { message: `${quoted(typed)} is read as ${power}.`, ...(isOnlyName ? asName : asProduct) });

  const byToken = new Map(suffixed.map((name) => [name.token, name]));
  return tokens.flatMap((token): Token[] => {
    const name = byToken.get(token);
    if (!name) return [token];
    const stemEnd = token.start + name.stem.length;
    return [
      { ...token, text: name.stem, end: stemEnd },
      { kind: 'sign', text: '^', gap: '', start: stemEnd, end: stemEnd },
      { kind: 'number', text: name.digits, gap: '', start: stemEnd, end: token.end },
    ];
  });
}

const REPEATED_LETTER = /^(\p{L})\1{1,9}$/u;
const WITH_USUAL_UNKNOWN = /^(?:\p{L}[xyz]|[xyz]\p{L}|xyz)$/u;
/** Words of two letters, which are no products even if one of their letters is the variable. */
export const SHORT_WORD = /^(?:of|is|if|in|on|or|to|so|we|it|be|do|no)$/i;

/** `xx` and `ax` are products of letters, and so is `at` beside a lone `t`; `rate` and `pH` are names. */
function isProduct(name: string, lone: ReadonlySet<string>): boolean {
  if (name.length === 1 || GREEK.has(name) || SHORT_WORD.test(name) || !/^\p{L}+$/u.test(name)) return false;
  if (REPEATED_LETTER.test(name) || WITH_USUAL_UNKNOWN.test(name)) return true;
  const unknown = [...name].filter((letter) => !lone.has(letter));
  return unknown.length <= (name.length === 2 ? 1 : 0);
}

function lettersOf(token: Token): Token[] {
  let start = token.start;
  return [...token.text].map((text, i) => {
    const letter = { ...token, text, gap: i === 0 ? token.gap : '', start, end: start + text.length };
    start = letter.end;
    return letter;
  });
}

/** Throws at the first name that cannot be a variable, such as `sin`. */
export function refuseNonVariables(tokens: Tokens): void {
  for (const [at, token] of tokens.entries()) if (token.kind === 'name') refuseNonVariable(tokens, at);
}

/** The tokens of a whole statement, with every name now one letter of the mathematics. */
export function settleNames(typed: Tokens, context: Context): Tokens {
  const tokens = withSuffixPowers(withTimesSigns(typed, context), context);
  const lone = new Set(tokens.filter(({ kind }) => kind === 'name').map(({ text }) => text));
  const products = new Set([...lone].filter((name) => name !== context.parameter && isProduct(name, lone)));
  if (products.size === 0) return tokens;
  return tokens.flatMap((token) => (token.kind === 'name' && products.has(token.text) ? lettersOf(token) : [token]));
}
