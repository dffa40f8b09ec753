// Tells a list of coefficients from an expression, and finds its entries.
import { InputError } from '../errors';
import type { Context } from './reading';
import { isSign, joinDecimalCommas, tightCommas, type Token } from './tokens';

type Tokens = readonly Token[];

/** How many brackets are open around each token; a bracket counts as outside itself. */
function depths(tokens: Tokens): number[] {
  let depth = 0;
  return tokens.map((token) => (isSign(token, '([{') ? depth++ : isSign(token, ')]}') ? --depth : depth));
}

function withoutOuterBrackets(tokens: Tokens): Tokens {
  const levels = depths(tokens);
  let outer = 0;
  while (outer < 3 && isSign(tokens[outer], '([{') && levels.indexOf(outer, outer + 1) === tokens.length - 1 - outer)
    outer++;
  return tokens.slice(outer, tokens.length - outer);
}

/** As in MATLAB, `1 -2` is two entries and `1 - 2` is one. */
function startsEntry(tokens: Tokens, i: number): boolean {
  const [before, token, after] = [tokens[i - 1], tokens[i], tokens[i + 1]];
  if (token.gap === '' || !(before?.kind === 'number' || isSign(before, ')]}!'))) return false;
  return token.kind !== 'sign' || isSign(token, '([') || (isSign(token, '+-') && after?.gap === '');
}

function splitEntries(tokens: Tokens, context: Context): Token[][] {
  const levels = depths(tokens);
  const entries: Token[][] = [[]];
  const separators = new Set<string>();
  tokens.forEach((token, i) => {
    const separator = levels[i] === 0 && isSign(token, ',;');
    if (separator && entries[entries.length - 1].length === 0)
      throw new InputError('An entry of the list is missing here. Type 0 for a missing power.', token);
    const spaced = levels[i] === 0 && !isSign(token, ')]}') && !separator && startsEntry(tokens, i);
    if (separator || spaced) {
      separators.add(separator ? token.text : /\n/.test(token.gap) ? '' : ' ');
      if (separators.size - Number(separators.has('')) > 1)
        throw new InputError('The list mixes its separators. Use only commas, only semicolons or only spaces.', token);
      if (spaced && /\n\s*\n/.test(token.gap))
        throw new InputError('An empty line may be an empty cell. Type 0 there, or remove the line.', token);
      const emptyCells = spaced && !token.gap.includes('\n') ? token.gap.split('\t').length - 2 : 0;
      if (emptyCells > 0) context.note('empty', 'An empty cell is read as 0.');
      for (let k = 0; k < emptyCells; k++) entries.push([{ ...token, kind: 'number', text: '0' }]);
      entries.push([]);
    } else if (levels[i] === 0 && token.gap.includes('\t') && entries[entries.length - 1].length > 0)
      throw new InputError('A cell holds a sign and no number. Type 0 for a missing power.', token);
    if (!separator) entries[entries.length - 1].push(token);
  });
  if (separators.has('') && separators.has(' ')) context.note('rows', 'The rows are read as one list.');
  return entries.filter((entry) => entry.length > 0);
}

/** The entries, or null where the tokens are one expression. */
export function listEntries(typed: Tokens, context: Context): Token[][] | null {
  if (typed.some(({ kind }) => kind === 'name')) return null;
  // MATLAB prints a common factor on a line of its own.
  if (isSign(typed[1], '*') && typed[2]?.gap.includes('\n'))
    return (
      listEntries([{ ...typed[2], gap: '' }, ...typed.slice(3)], context)?.map((entry) => [
        typed[0],
        typed[1],
        ...entry.map((token) => ({ ...token, gap: '' })),
      ]) ?? null
    );
  const tokens = withoutOuterBrackets(typed);
  const tight = tightCommas(tokens);
  const commas = tokens.filter((token) => isSign(token, ',')).length;
  const hasOtherSeparator = tokens.some((token, i) => isSign(token, ';') || startsEntry(tokens, i));
  const loose = commas > tight.length;
  const mayBeDecimal =
    tight.length > 0 &&
    (loose || tight.length === 1) &&
    tight.every(
      (i, k) => tight[k + 1] !== i + 2 && /^\d+,\d+(?:e.*)?$/.test(`${tokens[i - 1].text},${tokens[i + 1].text}`),
    );

  let decimal = hasOtherSeparator && !loose;
  if (
    !decimal &&
    mayBeDecimal &&
    tokens.every((token, i) => !isSign(token, ',') || tight.includes(i) || tokens[i + 1]?.gap)
  ) {
    decimal = context.options.comma === 'decimal';
    const alternative = decimal
      ? ({ label: 'Read as separators', options: { comma: 'separator' } } as const)
      : ({ label: 'Read as decimal commas', options: { comma: 'decimal' } } as const);
    context.note(
      'comma',
      `A comma between digits is read as ${decimal ? 'a decimal comma' : 'a separator'}.`,
      alternative,
    );
  }

  const entries = splitEntries(decimal ? joinDecimalCommas(tokens, context, true) : tokens, context);
  const padded = entries.slice(1).find(([first]) => /^0\d/.test(first.text));
  if (padded)
    throw new InputError(
      'The comma or space before this may mark thousands or decimals. Leave it out, or type a point.',
      padded[0],
    );
  return entries.length > 1 ? entries : null;
}
