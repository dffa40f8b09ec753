// Decides which letters a statement has, and refuses one that has too many.
import { InputError } from '../errors';
import { GREEK } from '../greek';
import type { Context } from './context';
import { quoted } from './reading';
import { insert, replace } from './spelling/edits';
import { identity, isCell, SHORT_WORD } from './syntax/names';
import type { Token, Tokens } from './syntax/tokens';

/** The text might be read with one of its letters as a parameter. */
export class SecondLetterError extends InputError {}

function rankAsUnknown(name: string): number {
  if (identity(name) === 'x') return Infinity;
  return /^[a-z]/i.test(name) ? name.toLowerCase().charCodeAt(0) : 0;
}

/** Of several letters, the likeliest unknown: x, then the others from the end of the Latin alphabet. */
export const likelyMain = (letters: readonly string[]): string =>
  letters.reduce((best, name) => (rankAsUnknown(name) > rankAsUnknown(best) ? name : best), letters[0] ?? 'x');

const isWord = (name: string): boolean => /^\p{L}{2,}$/u.test(name) && !GREEK.has(name);

/** Why a letter is likely a constant, and what to do. */
const CONSTANTS: readonly (readonly [RegExp, string])[] = [
  [/^[eE]$/, 'Euler’s constant, which is not read. Type a decimal such as 2.71828 in its place'],
  [/^[iIj]$/, 'the imaginary unit, but coefficients must be real. Put a real number in its place'],
];

function twoVariables(first: Token, second: Token): InputError {
  for (const token of [first, second]) {
    const [, constant] = CONSTANTS.find(([letters]) => letters.test(token.text)) ?? [];
    if (constant) return new InputError(`${quoted(token.text)} is a second variable, or ${constant}.`, token);
  }
  const both = `${quoted(first.text)} and ${quoted(second.text)}`;
  if (isCell(first.text) && isCell(second.text))
    return new SecondLetterError(`The formula uses two cells, ${both}. Put a number in place of one.`, second);
  const hint = /\d$/.test(first.text) || /\d$/.test(second.text) ? ' For a power, type ^ before the exponent.' : '';
  return new SecondLetterError(`There are two variables, ${both}. Put a number in place of one.${hint}`, second);
}

function tooManyLetters(firstUses: Tokens, most: number): InputError {
  const [first, second, third] = firstUses;
  if (most === 0) return new InputError(`${quoted(first.text)} is a letter, but a number is expected.`, first);
  if (most === 1 && !third) return twoVariables(first, second);
  if (most > 2) return new InputError(`There are more letters than the limit of ${most}.`, firstUses[most]);
  return new InputError(
    `${quoted(third.text)} is a third letter, after ${quoted(first.text)} and ${quoted(second.text)}. ` +
      'Two are the most: a variable and one parameter. Put a number in place of one.',
    third,
  );
}

const isOperand = (token: Token | undefined): boolean => token !== undefined && token.kind !== 'sign';

/**
 * Throws at prose among the tokens of a statement: a word that only a space joins to the rest, while the statement has
 * another name as well. A word that signs join to the rest, as in `rate*t^2`, is a variable.
 */
export function refuseWords(tokens: Tokens, context: Context): void {
  const names = new Set(tokens.filter(({ kind }) => kind === 'name').map(({ text }) => text));
  if (names.size < 2) return;
  const word = tokens.find((token, at) => {
    if (token.kind !== 'name' || !isWord(token.text) || token.text === context.parameter) return false;
    const before = tokens[at - 1];
    const next = tokens[at + 1];
    const followsOperand = token.gap !== '' && (isOperand(before) || before?.text === ')');
    const leadsOperand = Boolean(next?.gap) && (isOperand(next) || next.text === '(');
    const isInBrackets = before?.text === '(' && next?.text === ')';
    return followsOperand || leadsOperand || isInBrackets || SHORT_WORD.test(token.text);
  });
  if (!word) return;
  if (/^(?:marks?|points?|pts?)$/i.test(word.text))
    throw new InputError('The marks of an exercise are no part of the polynomial. Leave them out.', word);
  if (/^(?:or|and)$/i.test(word.text))
    throw new InputError(`The word ${quoted(word.text)} joins two statements. Type one at a time.`, word);
  throw new InputError(
    `${quoted(word.text)} is a word, and no part of a formula. Leave it out, or say it with signs such as ^ and *.`,
    word,
  );
}

/** A letter that the statement does not use yet. */
function unusedLetter(uses: Tokens, candidates: string): string {
  const taken = new Set(uses.map(({ text }) => identity(text)));
  return [...candidates].find((letter) => !taken.has(letter)) ?? 'w';
}

function doubtName(name: string, uses: Tokens, context: Context): void {
  if (name === context.parameter) return;
  const own = uses.filter(({ text }) => text === name);
  const letter = unusedLetter(uses, 'xtu');
  const rename = { label: `Call it ${letter}`, edits: own.map((token) => replace(token, letter)) };
  if (/^[eiIj]$/.test(name))
    context.doubt('name', { message: `${quoted(name)} is read as the variable, not as a constant.`, ...rename });
  if (!isWord(name)) return;
  const split = { label: 'Read as a product', edits: own.map((token) => insert(token.start + 1, '*')) };
  const message = `${quoted(name)} is read as the name of one variable.`;
  context.doubt('name', { message, ...(name.length === 2 ? split : rename) });
}

/** With a variable named e or d, `2e+1` has two readings. */
function refuseExponentClash(name: string, tokens: Tokens, context: Context): void {
  const letter = name.toLowerCase();
  if (letter !== 'e' && letter !== 'd') return;
  const clash = tokens.find((token) => token.kind === 'number' && context.slice(token).toLowerCase().includes(letter));
  if (!clash) return;
  throw new InputError(
    `In ${context.quote(clash)} the letter may be the variable or a power of ten. Type * before it, or use another letter.`,
    clash,
  );
}

/** Notes that two spellings are taken for one letter. */
function doubtSpellings(name: string, uses: Tokens, context: Context): void {
  const others = uses.filter(({ text }) => text !== name && identity(text) === identity(name));
  if (others.length === 0) return;
  const letter = unusedLetter(uses, 'abc');
  context.doubt('case', {
    message: `${quoted(others[0].text)} and ${quoted(name)} are read as one variable.`,
    label: 'Read as two letters',
    edits: others.map((token) => replace(token, letter)),
  });
}

/**
 * The letters of a statement, each once and in the order of first use. `uses` are the places where a letter stands for
 * itself, among all `tokens`. Throws if there are more than `most`: a `SecondLetterError` if one is a second.
 */
export function settleLetters(uses: Tokens, tokens: Tokens, most: number, context: Context): string[] {
  const firstUses = new Map<string, Token>();
  const spellings = new Map<string, string>();
  for (const token of uses) {
    const key = identity(token.text);
    if (!firstUses.has(key)) firstUses.set(key, token);
    const known = spellings.get(key);
    if (!known || token.text === known.toLowerCase()) spellings.set(key, token.text);
  }
  if (firstUses.size > most) throw tooManyLetters([...firstUses.values()], most);
  const letters = [...spellings.values()];
  for (const letter of letters) {
    doubtSpellings(letter, uses, context);
    doubtName(letter, uses, context);
    refuseExponentClash(letter, tokens, context);
  }
  return letters;
}
