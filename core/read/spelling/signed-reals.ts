// The real numbers on one side of 0, such as ℝ⁺, get the names that Mathematica has for them.
import { replace, spanOfMatch, type Edit } from './edits';
import { byWord, pattern } from './pattern';

/** By the marks on the ℝ, without what raises or lowers them. */
const NAMES = byWord({
  PositiveReals: '+ +* *+ ++ >0',
  NegativeReals: '- -* *- <0',
  NonNegativeReals: '0+ +0 ≥0',
  NonPositiveReals: '0- -0 ≤0',
  NonZeroReals: '* ≠0',
});

const REALS = /Reals|(?<=(?:∈|\bin|\bover) {0,3})R/;
const MARKS = /[-+*0<>≤≥≠ ]{1,6}/;
const SCRIPT = pattern()`[_^]?(?:\(${MARKS}\)|\{${MARKS}\}|[<>≤≥≠]0|[\-+*0])`;
const END_OF_CLAUSE = /\s*(?:$|[\n,;.:)|?]|\p{L}{2})/u;
const SIGNED_REALS = pattern('g')`${REALS}(${SCRIPT}{1,2})(?=${END_OF_CLAUSE})`;

/** The edits that name each such set in a text of plain spelling. */
export function signedRealsEdits(text: string): Edit[] {
  if (!text.includes('R')) return [];
  return [...text.matchAll(SIGNED_REALS)].flatMap((match) => {
    const name = NAMES.get(match[1].replace(/[_^(){} ]/g, ''));
    return name ? [replace(spanOfMatch(match), name)] : [];
  });
}
