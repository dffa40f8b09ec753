// A comma between digits may mark decimals or thousands, or separate two numbers.
import { InputError } from '../../errors';
import type { Context } from '../context';
import { quoted } from '../reading';
import { replace } from '../spelling/edits';
import { takesSeveral } from './function-names';
import { isSign, type Token, type Tokens } from './tokens';

/** The places of the commas that stand between two digits and separate no arguments of a call. */
export function tightCommas(tokens: Tokens): number[] {
  /** For each open bracket, whether it lies in a call with several arguments. */
  const inCall: boolean[] = [];
  const places: number[] = [];
  for (const [at, token] of tokens.entries()) {
    if (token.kind !== 'sign') continue;
    const before = tokens[at - 1];
    const after = tokens[at + 1];
    if (isSign(token, '([{')) inCall.push(inCall.at(-1) || (before?.kind === 'call' && takesSeveral(before.text)));
    if (isSign(token, ')]}')) inCall.pop();
    const isBetweenDigits = token.text === ',' && before?.kind === 'number' && after?.kind === 'number';
    if (isBetweenDigits && token.gap + after.gap === '' && !inCall.at(-1)) places.push(at);
  }
  return places;
}

/** The comma at a place, with the numbers on both sides. */
export const aroundComma = (tokens: Tokens, at: number): string => `${tokens[at - 1].text},${tokens[at + 1].text}`;

/** Whether the comma at a place stands where a thousands separator would. */
const mayGroupThousands = (tokens: Tokens, at: number): boolean => /^[1-9]\d{0,2},\d{3}$/.test(aroundComma(tokens, at));

/** Makes one decimal of the numbers around each of these commas. Throws where they cannot be one. */
export function joinAtCommas(tokens: Tokens, places: readonly number[]): Tokens {
  const joined: (Token | null)[] = [...tokens];
  for (const [k, at] of places.entries()) {
    const span = { start: tokens[at - 1].start, end: tokens[at + 1].end };
    const text = aroundComma(tokens, at).replace(',', '.');
    if (places[k + 1] === at + 2 || !/^\d+\.\d+(?:e.*)?$/.test(text))
      throw new InputError(
        'These commas and dots have no safe reading. Type the number without thousands separators.',
        span,
      );
    joined[at - 1] = { ...tokens[at - 1], ...span, text };
    joined[at] = null;
    joined[at + 1] = null;
  }
  return joined.filter((token) => token !== null);
}

/** The tokens without their thousands separators, if `1,234.5` or `1,234,567` proves these commas to be such. */
export function withoutThousands(tokens: Tokens, places: readonly number[]): Tokens | null {
  const commas = new Set(places);
  const startsNumber = (at: number) => commas.has(at - 2) || /^[1-9]\d{0,2}$/.test(tokens[at - 1].text);
  const groupsThree = (at: number) => (commas.has(at + 2) ? /^\d{3}$/ : /^\d{3}(?:\.\d+)?$/).test(tokens[at + 1].text);
  const isProof = (at: number) => commas.has(at + 2) || tokens[at + 1].text.includes('.');
  if (!places.every((at) => startsNumber(at) && groupsThree(at)) || !places.some(isProof)) return null;
  const joined: Token[] = [];
  for (const [at, token] of tokens.entries()) {
    const last = joined[joined.length - 1];
    if (commas.has(at - 1)) joined[joined.length - 1] = { ...last, text: last.text + token.text, end: token.end };
    else if (!commas.has(at)) joined.push(token);
  }
  return joined;
}

/** Notes the decimal commas that may be thousands separators, and says whether there were any. */
export function doubtThousands(tokens: Tokens, places: readonly number[], context: Context): boolean {
  const doubtful = places.filter((at) => mayGroupThousands(tokens, at));
  if (doubtful.length === 0) return false;
  context.doubt('thousands', {
    message: `${quoted(aroundComma(tokens, doubtful[0]))} is read with a decimal comma, not with thousands.`,
    label: 'Read as thousands',
    edits: doubtful.map((at) => replace(tokens[at], '')),
  });
  return true;
}

/** Makes `1,5` in an expression one number. `1,000` is refused unless it is known that commas are decimal. */
export function joinDecimalCommas(tokens: Tokens, context: Context): Tokens {
  const places = tightCommas(tokens);
  if (places.length === 0) return tokens;
  const grouped = withoutThousands(tokens, places);
  if (grouped) return grouped;
  const joined = joinAtCommas(tokens, places);
  const [first] = places;
  const typed = aroundComma(tokens, first);
  if (context.options.comma !== 'decimal' && places.every((at) => mayGroupThousands(tokens, at)))
    throw new InputError(
      `The comma in ${quoted(typed)} may mark thousands or decimals. ` +
        `Type ${typed.replace(',', '')} or ${typed.replace(',', '.')}.`,
      { start: tokens[first - 1].start, end: tokens[first + 1].end },
    );
  const mayEndFormula = places.length === 1 && tokens.slice(0, first).some(({ kind }) => kind === 'name');
  if (!doubtThousands(tokens, places, context) && mayEndFormula && !typed.startsWith('0'))
    context.doubt('comma', {
      message: `${quoted(typed)} is read with a decimal comma.`,
      label: 'Read up to the comma',
      edits: [{ start: tokens[first].start, end: tokens[tokens.length - 1].end, text: '' }],
    });
  return joined;
}
