// LaTeX's braces and Word's 〖〗 do not show. Around a single term they are read as the author saw them: as nothing.
import type { Context } from '../context';
import { quoted } from '../reading';
import { replace } from '../spelling/edits';
import { joined, raised, spanOf, unary, type Syntax } from './syntax';
import { closerOf, isSign, openerOf, splitAt, type Token, type Tokens } from './tokens';

/** Raises the last factor of a term and leaves its sign and its other factors alone. */
function raiseLastFactor(term: Syntax, exponent: Syntax): Syntax {
  const span = spanOf([term, exponent]);
  if (term.kind === 'negative' || term.kind === 'reciprocal')
    return unary(term.kind, raiseLastFactor(term.operand, exponent), span);
  if (term.kind !== 'product') return raised(term, exponent);
  const last = raiseLastFactor(term.parts[term.parts.length - 1], exponent);
  return joined('product', [...term.parts.slice(0, -1), last], span);
}

/** The power of an invisible group, whose span includes its braces. `{3x}^2` shows as 3x², and is read so. */
export function raiseAsShown(group: Syntax, exponent: Syntax, context: Context): Syntax {
  if (group.kind !== 'product' && group.kind !== 'negative') return raised(group, exponent);
  const opener = { start: group.start, end: group.start + 1 };
  const closer = { start: group.end - 1, end: group.end };
  const term = context.slice({ start: opener.end, end: closer.start }).trim();
  context.doubt('invisible', {
    message: `The brackets around ${quoted(term)} do not show when typeset, so only its last factor is raised.`,
    label: 'Raise all of it',
    edits: [replace(opener, '('), replace(closer, ')')],
  });
  return raiseLastFactor(group, exponent);
}

/** Whether the group at `at` follows the first argument of a command, as the second of `\frac{1}{-2}` does. */
function opensArgument(tokens: Tokens, at: number): boolean {
  return isSign(tokens[at - 1], '}]') && tokens[openerOf(tokens, at - 1) - 1]?.kind === 'call';
}

/** Whether the token at `close` ends a group that is no exponent, subscript or argument. */
function closesBareGroup(tokens: Tokens, close: number): boolean {
  const open = isSign(tokens[close], '}') ? openerOf(tokens, close) : -1;
  if (open < 0) return false;
  const before = tokens[open - 1];
  return !isSign(before, '^_') && before?.kind !== 'call' && !opensArgument(tokens, open);
}

/** The place of the token that shows directly before the one at `at`: that of the 2 in `{2}\frac{1}{2}`. */
export function shownBefore(tokens: Tokens, at: number): number {
  let before = at - 1;
  while (closesBareGroup(tokens, before)) before--;
  return before;
}

/** Whether a group with a sign in front, such as `{-3x}`, opens at `at` directly after a factor. */
function isSignedGroupAfterFactor(tokens: Tokens, at: number): boolean {
  if (at === 0 || !isSign(tokens[at], '{') || !isSign(tokens[at + 1], '+-')) return false;
  const before = tokens[at - 1];
  const followsFactor = before.kind === 'sign' ? isSign(before, ')]}!') : before.kind !== 'call';
  return followsFactor && tokens[at - 2]?.kind !== 'call' && !opensArgument(tokens, at);
}

/** `x^2{-3x}` shows as x² − 3x, so the braces around such a term are dropped, with a note. */
export function dissolveSignedGroups(tokens: Tokens, context: Context): Tokens {
  const dropped = new Set<Token>();
  for (let at = 0; at < tokens.length; at++) {
    if (!isSignedGroupAfterFactor(tokens, at)) continue;
    const close = closerOf(tokens, at);
    if (close < 0 || splitAt(tokens.slice(at + 2, close), '+', '-', ',').length > 1) continue;
    dropped.add(tokens[at]).add(tokens[close]);
    const term = context.slice({ start: tokens[at].end, end: tokens[close].start }).trim();
    context.doubt('invisible sign', {
      message: `The brackets around ${quoted(term)} do not show when typeset, so it is read as a term.`,
      label: 'Read as a factor',
      edits: [replace(tokens[at], '*('), replace(tokens[close], ')')],
    });
  }
  return dropped.size === 0 ? tokens : tokens.filter((token) => !dropped.has(token));
}
