// Tells a list of numbers from an expression, and finds its entries.
import { InputError } from '../../errors';
import type { Context } from '../context';
import { insert, replace } from '../spelling/edits';
import { aroundComma, doubtThousands, joinAtCommas, tightCommas, withoutThousands } from './commas';
import { doubtFirstFactor, hasCommonFactor, withCommonFactor } from './common-factor';
import { builtEntries, generatedEntries } from './list-arithmetic';
import { checkListLength } from './list-polynomial';
import { isSquare, rowsByLine, startsEntry } from './matrix';
import { identity } from './names';
import { spanOf } from './syntax';
import { depths, isEnclosed, isSign, splitAt, type Token, type Tokens } from './tokens';

/** NumPy prints a list of one row in two pairs of brackets, and a call may add a third. */
const MOST_OUTER_BRACKETS = 3;

/** What stands inside the brackets that enclose all the tokens. */
export function withoutOuterBrackets(tokens: Tokens): Tokens {
  let inside = tokens;
  for (let pairs = 0; pairs < MOST_OUTER_BRACKETS && isEnclosed(inside); pairs++) inside = inside.slice(1, -1);
  return inside;
}

/** A zero for each empty cell before a token: two tabs in a row enclose one. */
function emptyCells(token: Token, context: Context): Token[][] {
  const count = token.gap.includes('\n') ? 0 : token.gap.split('\t').length - 2;
  if (count <= 0) return [];
  context.doubt('empty', {
    message: 'An empty cell is read as 0.',
    label: 'Pass over empty cells',
    edits: [{ start: token.start - token.gap.length, end: token.start, text: '\t' }],
  });
  return Array.from({ length: count }, () => [{ ...token, kind: 'number', text: '0' }]);
}

function doubtRows(tokens: Tokens, context: Context): void {
  const rows = rowsByLine(tokens);
  const span = spanOf(tokens);
  const message = 'The rows are read as one list.';
  if (rows && isSquare(rows)) {
    const text = rows.map((row) => row.map((entry) => context.slice(spanOf(entry))).join(', ')).join('; ');
    context.doubt('rows', { message, label: 'Read as a matrix', edits: [replace(span, `[${text}]`)] });
    return;
  }
  const second = tokens.findIndex((token, at) => at > 0 && token.gap.includes('\n'));
  const rest = { start: tokens[second - 1].end, end: span.end };
  context.doubt('rows', { message, label: 'Read the first row alone', edits: [replace(rest, '')] });
}

/** What separates a token from the entry before it: a comma, a semicolon, a space, a line break, or nothing. */
function separatorAt(tokens: Tokens, at: number): string | null {
  const token = tokens[at];
  if (isSign(token, ',;')) return token.text;
  if (isSign(token, ')]}') || !startsEntry(tokens, at)) return null;
  return token.gap.includes('\n') ? '\n' : ' ';
}

/** Where spaces separate the entries, the sign inside `1 - 4` or `1-4` may be that of a next entry. */
function doubtInnerSigns(entry: Tokens, context: Context): void {
  const levels = depths(entry);
  const isPlainSum = entry.every((token) => token.kind === 'number' || isSign(token, '+-'));
  for (const [at, sign] of entry.entries()) {
    const next = entry[at + 1];
    if (at === 0 || levels[at] > 0 || !isSign(sign, '+-') || !next) continue;
    const followsOperand = entry[at - 1].kind !== 'sign' || isSign(entry[at - 1], ')]}!%');
    // `1+sqrt(2)` and `K-1` were typed as one entry.
    if (!followsOperand || (next.gap === '' && !isPlainSum)) continue;
    context.doubt('inner sign', {
      message: `${context.quote(spanOf(entry))} is read as one entry of the list.`,
      label: 'Start an entry at the sign',
      edits: [{ start: sign.start, end: next.start, text: sign.gap === '' ? ` ${sign.text}` : sign.text }],
    });
  }
}

function splitEntries(tokens: Tokens, context: Context): Tokens[] {
  const levels = depths(tokens);
  const entries: Token[][] = [];
  const separators = new Set<string>();
  let entry: Token[] = [];
  for (const [at, token] of tokens.entries()) {
    const separator = levels[at] === 0 ? separatorAt(tokens, at) : null;
    if (separator === null) {
      if (levels[at] === 0 && token.gap.includes('\t') && entry.length > 0)
        throw new InputError('A cell holds a sign and no number. Type 0 for a missing power.', token);
      entry.push(token);
      continue;
    }
    if (entry.length === 0)
      throw new InputError('An entry of the list is missing here. Type 0 for a missing power.', token);
    separators.add(separator);
    if (separators.size - Number(separators.has('\n')) > 1)
      throw new InputError('The list mixes its separators. Use only commas, only semicolons or only spaces.', token);
    if (separator === '\n' && /\n\s*\n/.test(token.gap))
      throw new InputError('An empty line may be an empty cell. Type 0 there, or remove the line.', token);
    entries.push(entry, ...(separator === ' ' ? emptyCells(token, context) : []));
    entry = isSign(token, ',;') ? [] : [token];
  }
  if (entry.length > 0) entries.push(entry);
  if (separators.has('\n') && separators.has(' ')) doubtRows(tokens, context);
  const isSpaced = separators.size > 0 && !separators.has(',') && !separators.has(';');
  if (isSpaced) for (const spaced of entries) doubtInnerSigns(spaced, context);
  return entries;
}

/** Whether the commas at these places could be decimal, with the others, each before a space, as separators. */
function mayBeDecimal(tokens: Tokens, tight: readonly number[], looseCount: number): boolean {
  if (tight.length === 0 || (looseCount === 0 && tight.length > 1)) return false;
  const places = new Set(tight);
  const makeNumbers = tight.every((at) => !places.has(at + 2) && /^\d+,\d+(?:e.*)?$/.test(aroundComma(tokens, at)));
  return makeNumbers && tokens.every((token, at) => !isSign(token, ',') || places.has(at) || tokens[at + 1]?.gap);
}

/** Joins the numbers around the commas that are decimal. */
function withDecimals(tokens: Tokens, context: Context): Tokens {
  const tight = tightCommas(tokens);
  if (tight.length === 0) return tokens;
  const levels = depths(tokens);
  const places = new Set(tight);
  const loose = tokens.filter((token, at) => isSign(token, ',') && levels[at] === 0 && !places.has(at));
  const hasOtherSeparator = tokens.some((token, at) => isSign(token, ';') || startsEntry(tokens, at));
  if (hasOtherSeparator && loose.length === 0) {
    const grouped = withoutThousands(tokens, tight);
    if (grouped) return grouped;
    const joined = joinAtCommas(tokens, tight);
    doubtThousands(tokens, tight, context);
    return joined;
  }
  if (!mayBeDecimal(tokens, tight, loose.length)) return tokens;
  if (context.options.comma === 'decimal') {
    context.doubt('comma', {
      message: 'A comma between digits is read as a decimal comma.',
      label: 'Read as separators',
      options: { comma: 'separator' },
      edits: tight.map((at) => insert(tokens[at].end, ' ')),
    });
    return joinAtCommas(tokens, tight);
  }
  context.doubt('comma', {
    message: 'A comma between digits is read as a separator.',
    label: 'Read as decimal commas',
    options: { comma: 'decimal' },
    edits: tight.map((at) => replace(tokens[at], '.')),
  });
  return tokens;
}

/** Accountants write a negative amount in brackets. */
function withAccountingSigns(entries: readonly Tokens[], context: Context): readonly Tokens[] {
  const isAmount = (entry: Tokens) => entry.length === 3 && isEnclosed(entry, '(') && entry[1].kind === 'number';
  return entries.map((entry) => {
    if (!isAmount(entry)) return entry;
    const [opener, number, closer] = entry;
    context.doubt('accounting', {
      message: `${context.quote(spanOf(entry))} is read as a negative amount, as accountants write it.`,
      label: 'Read as positive',
      edits: [replace(opener, ''), replace(closer, '')],
    });
    return [{ ...opener, text: '-' }, number];
  });
}

/** The entries of a list without its brackets, with the lists inside it spliced in. */
function entriesOf(inside: Tokens, context: Context): Tokens[] {
  const typed = splitEntries(withDecimals(inside, context), context);
  if (typed.length < 2) return generatedEntries(inside) ?? typed;
  const padded = typed.slice(1).find(([first]) => /^0\d/.test(first.text));
  if (padded)
    throw new InputError(
      'The comma or space before this may mark thousands or decimals. Leave it out, or type a point.',
      padded[0],
    );
  const entries: Tokens[] = [];
  for (const entry of withAccountingSigns(typed, context)) {
    // Python unpacks a list with a star: [1, *[0]*3, -5].
    const unpacked = isSign(entry[0], '*') ? listEntries(entry.slice(1), context, true) : generatedEntries(entry);
    entries.push(...(unpacked ?? [entry]));
    checkListLength(entries.length, spanOf(inside));
  }
  return entries;
}

/** A list may hold a parameter, as `[1 3 2 K]` does, if it cannot be taken for an expression or for several. */
function isListWithLetters(tokens: Tokens): boolean {
  const hasX = tokens.some(({ kind, text }) => kind === 'name' && (identity(text) === 'x' || text.length > 2));
  if (hasX || !isEnclosed(tokens, '[')) return false;
  const inside = tokens.slice(1, -1);
  const levels = depths(inside);
  const separators = inside.filter((_, at) => levels[at] === 0 && separatorAt(inside, at) !== null);
  return separators.length >= 2 && inside[0].kind === 'number' && separators[0] === inside[1];
}

/** Whether entries that spaces alone separate could be factors, as in `2 sqrt(3)` and `2 pi`. */
function mayBeProduct(tokens: Tokens): boolean {
  const hasConstant = tokens.some(({ kind }) => kind === 'call' || kind === 'pi');
  const hasCells = tokens.some(({ gap }) => /[\t\n]/.test(gap));
  return (
    hasConstant && !hasCells && !isEnclosed(tokens, '[') && splitAt(withoutOuterBrackets(tokens), ',', ';').length === 1
  );
}

/**
 * The entries of a list, or null where the tokens are one expression. One entry in square brackets is a list only if
 * `isExpected`. Throws where a list has no safe reading.
 */
export function listEntries(tokens: Tokens, context: Context, isExpected = false): readonly Tokens[] | null {
  if (tokens.some(({ kind }) => kind === 'name') && !isListWithLetters(tokens)) return null;
  if (hasCommonFactor(tokens)) return withCommonFactor(tokens, (rest) => listEntries(rest, context), context);
  // Outside a call or brackets, `1:2` is more likely a ratio than a range.
  const generated = isExpected || tokens[0]?.kind === 'call' ? generatedEntries(tokens) : null;
  const built = generated ?? builtEntries(tokens, (inside) => entriesOf(inside, context), context);
  if (built) return built.length > 0 ? built : null;
  if (mayBeProduct(tokens) || (!isEnclosed(tokens) && tokens.some((token) => isSign(token, ':')))) return null;
  const inside = withoutOuterBrackets(tokens);
  const entries = entriesOf(inside, context);
  if (entries.length > 1) doubtFirstFactor(tokens, inside, entries[0], context);
  if (entries.length === 1 && isEnclosed(tokens, '[')) doubtInnerSigns(entries[0], context);
  const isOneEntry = entries.length === 1 && isExpected && isEnclosed(tokens, '[{');
  return entries.length > 1 || isOneEntry ? entries : null;
}
