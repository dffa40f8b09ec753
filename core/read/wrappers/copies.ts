// A formula that is copied from a web page often arrives two or three times: as its bare symbols, as its LaTeX, and
// perhaps as its symbols again. Wikipedia, MathJax and KaTeX all do this. Only the LaTeX still has the powers.
import type { Layer } from './findings';
import { encloses } from './spans';

/** No formula on a web page is longer. */
const LONGEST = 5000;

/** What every copy has: letters, digits, brackets that show, and the signs that are no layout. */
const SYMBOL = /\\frac|\\binom|([\p{L}\d+\-=<>≤≥≠()[\]])/gu;

const sorted = (symbols: string): string => [...symbols].sort().join('');

/** The LaTeX among the copies of one formula. */
export const copies: Layer = (span, context) => {
  const text = context.slice(span);
  const isWikipedia = /\\(?:display|text)style/.test(context.source);
  const layout = isWikipedia ? /[\^\\{]/ : /[\^\\]/;
  if (text.length > LONGEST || !layout.test(text)) return null;
  const symbols = [...text.matchAll(SYMBOL)].filter((match) => match[1]);
  const characters = symbols.map(([symbol]) => symbol);
  if (!characters.some((character) => /\p{L}/u.test(character))) return null;
  for (const count of [2, 3]) {
    const length = symbols.length / count;
    if (!Number.isInteger(length)) continue;
    const copy = (i: number) => characters.slice(i * length, (i + 1) * length).join('');
    // The last copy lists a denominator before its numerator.
    if (copy(0) !== copy(1) || (count === 3 && sorted(copy(2)) !== sorted(copy(0)))) continue;
    const start = symbols[length - 1].index + 1;
    const end = count === 3 ? symbols[2 * length].index : text.length;
    const areOthersBare = !layout.test(text.slice(0, start) + text.slice(end));
    const isJoined = /^\s*[*/^×·]/.test(text.slice(start));
    // `(x + 12)(x + \frac12)` is a product.
    const isFactor = !isWikipedia && encloses(text, 0, start);
    if (areOthersBare && !isJoined && !isFactor) return { start: span.start + start, end: span.start + end };
  }
  return null;
};
