// Lists that a program builds from parts: `[-1000] + [300]*4`, `[1 zeros(1, 4) -1]`, `range(1, 21)`, `1:20`.
import { InputError } from '../../errors';
import type { Context } from '../context';
import { replace } from '../spelling/edits';
import { tightCommas } from './commas';
import { functionNamed } from './function-names';
import { checkListLength } from './list-polynomial';
import { rowsOf } from './matrix';
import { spanOf } from './syntax';
import { closerOf, isEnclosed, isSign, isWhole, splitAt, withoutGap, type Token, type Tokens } from './tokens';

/** Gives the entries of what stands between a list's brackets. */
type ReadEntries = (inside: Tokens) => Tokens[];

const tokenAt = (kind: Token['kind'], text: string, place: Tokens): Token => ({
  kind,
  text,
  gap: '',
  ...spanOf(place),
});

/** The value of a short whole number with an optional minus sign, or NaN. */
function wholeValue(tokens: Tokens): number {
  const text = tokens.map((token) => token.text).join('');
  return tokens.length <= 2 && /^-?\d{1,15}$/.test(text) ? Number(text) : NaN;
}

function repeated(entries: readonly Tokens[], times: number, place: Tokens): Tokens[] {
  checkListLength(entries.length * times, spanOf(place));
  return Array.from({ length: times }, () => entries).flat();
}

function counted(first: number, last: number, step: number, place: Tokens): Tokens[] | null {
  const length = Math.floor((last - first) / step) + 1;
  if (!(length > 0) || step === 0) return null;
  checkListLength(length, spanOf(place));
  return Array.from({ length }, (_, i) => {
    const value = first + i * step;
    const size = tokenAt('number', String(Math.abs(value)), place);
    return value < 0 ? [tokenAt('sign', '-', place), size] : [size];
  });
}

/** `zeros(1, 4)`, `np.ones(3)` and R's `rep(300, 4)`. */
function filled(name: string, parts: readonly Tokens[], place: Tokens): Tokens[] | null {
  const isRep = name === 'rep';
  const sizes = (isRep ? parts.slice(1) : parts).map(wholeValue);
  const isVector = sizes.length === 1 || (sizes.length === 2 && sizes.includes(1));
  if (!isVector || !sizes.every((size) => size >= 0)) return null;
  const entry = isRep ? parts[0] : [tokenAt('number', name === 'zeros' ? '0' : '1', place)];
  return repeated([entry], sizes[0] * (sizes[1] ?? 1), place);
}

/** Python's `range` starts at 0 and stops before its end; Mathematica's `Range` starts at 1 and reaches it. */
function ranged(name: string, parts: readonly Tokens[], place: Tokens): Tokens[] | null {
  const values = parts.map(wholeValue);
  const isMathematica = name === 'Range';
  const usualFirst = isMathematica ? 1 : 0;
  const [first, end, step = 1] = values.length === 1 ? [usualFirst, ...values] : values;
  return counted(first, isMathematica ? end : end - Math.sign(step), step, place);
}

/** The entries that a call such as `zeros(1, 4)` or a range such as `1:20` stands for, or null. */
export function generatedEntries(tokens: Tokens): Tokens[] | null {
  const [name] = tokens;
  if (name?.kind === 'call' && isEnclosed(tokens.slice(1))) {
    const parts = splitAt(tokens.slice(2, -1), ',');
    if (functionNamed(name.text) === 'filledList') return filled(name.text.toLowerCase(), parts, tokens);
    if (functionNamed(name.text) === 'countingList') return ranged(name.text, parts, tokens);
  }
  if (!tokens.some((token) => isSign(token, ':'))) return null;
  const ends = splitAt(tokens, ':').map(wholeValue);
  if (ends.length === 2) return counted(ends[0], ends[1], 1, tokens);
  return ends.length === 3 ? counted(ends[0], ends[2], ends[1], tokens) : null;
}

/** A list in square brackets, perhaps with a number that multiplies or divides it. */
interface Piece {
  readonly tokens: Tokens;
  readonly entries: readonly Tokens[];
  /** The sign `*` or `/` and the number, in that order. */
  readonly factor: Tokens;
  /** NumPy's arrays are never repeated or joined. */
  readonly isArray: boolean;
}

function pieceOf(tokens: Tokens, readEntries: ReadEntries): Piece | null {
  const open = tokens.findIndex((token) => isSign(token, '['));
  const close = open < 0 ? -1 : closerOf(tokens, open);
  if (close < 0) return null;
  const inside = tokens.slice(open + 1, close);
  const isArray = tokens[open - 2]?.text === 'array' && isSign(tokens[open - 1], '(') && isSign(tokens[close + 1], ')');
  const before = tokens.slice(0, isArray ? open - 2 : open);
  const after = tokens.slice(isArray ? close + 2 : close + 1);
  const hasFactorBefore = before.length === 2 && before[0].kind === 'number' && isSign(before[1], '*');
  const hasFactorAfter = after.length === 2 && isSign(after[0], '*/') && after[1].kind === 'number';
  if (before.length + after.length !== (hasFactorBefore || hasFactorAfter ? 2 : 0)) return null;
  const factor = hasFactorBefore ? before.reverse() : after;
  const isMatrix = rowsOf(inside) && tightCommas(inside).length === 0;
  return isMatrix ? null : { tokens, entries: readEntries(inside), factor, isArray };
}

/** How often Python would repeat the piece, or NaN if it would not. */
function repeats({ factor }: Piece): number {
  if (factor.length === 0) return 1;
  return isSign(factor[0], '*') && isWhole(factor[1]) ? Number(factor[1].text) : NaN;
}

const entryText = (entry: Tokens): string => entry.map((token) => token.text).join('');
const listText = (entries: readonly string[]): string => `[${entries.join(', ')}]`;

/** An entry as a factor or a dividend: in brackets if it is a sum. */
export function asFactor(entry: Tokens): Tokens {
  const isSum = entry.some((token, at) => at > 0 && isSign(token, '+-'));
  return isSum ? [tokenAt('sign', '(', entry), ...entry, tokenAt('sign', ')', entry)] : entry;
}

/** `2*[1 2 3]` multiplies each entry, as MATLAB and NumPy do. */
function scaled(piece: Piece, context: Context): Tokens[] {
  const { tokens, entries, factor } = piece;
  const times = repeats(piece);
  const couldBePython = tokens.some((token) => isSign(token, ',')) && times > 1 && times <= 100;
  if (couldBePython && !piece.isArray)
    context.doubt('scaled', {
      message: `Each entry of the list is multiplied by ${times}.`,
      label: 'Repeat the list, as Python does',
      edits: [replace(spanOf(tokens), listText(Array(times).fill(entries.map(entryText).join(', '))))],
    });
  const tight = factor.map(withoutGap);
  return entries.map((entry) => [...asFactor(entry), ...tight]);
}

/** Lists of one length may be meant to be added entry by entry. */
function doubtJoining(pieces: readonly Piece[], tokens: Tokens, context: Context): void {
  const [{ entries }] = pieces;
  const areAlike = pieces.every((piece) => piece.factor.length === 0 && piece.entries.length === entries.length);
  if (!areAlike || entries.length < 2) return;
  const sums = entries.map((_, i) => pieces.map((piece) => entryText(piece.entries[i])).join(' + '));
  context.doubt('joined', {
    message: 'The lists are joined end to end, as in Python.',
    label: 'Add them entry by entry',
    edits: [replace(spanOf(tokens), listText(sums))],
  });
}

/** The entries of lists that are joined with `+` and repeated with `*`, or null if the tokens are nothing of the kind. */
export function builtEntries(tokens: Tokens, readEntries: ReadEntries, context: Context): Tokens[] | null {
  if (isEnclosed(tokens) || !tokens.some((token) => isSign(token, '['))) return null;
  const found = splitAt(tokens, '+').map((part) => pieceOf(part, readEntries));
  const pieces = found.filter((piece) => piece !== null);
  if (pieces.length < found.length) return null;
  if (pieces.length === 1 && pieces[0].entries.length > 1) return scaled(pieces[0], context);
  if (pieces.some((piece) => piece.isArray)) return null;
  if (pieces.some((piece) => Number.isNaN(repeats(piece))))
    throw new InputError('A list can only be repeated a whole number of times. Type the list in full.', spanOf(tokens));
  doubtJoining(pieces, tokens, context);
  const entries: Tokens[] = [];
  for (const piece of pieces) {
    entries.push(...repeated(piece.entries, repeats(piece), piece.tokens));
    checkListLength(entries.length, spanOf(tokens));
  }
  return entries;
}
