// A text of several lines or clauses. One of them is the statement; the others define its names, state its range or
// name its variable.
import { InputError, type Span } from '../../errors';
import type { Context } from '../context';
import { replace, type Edit } from '../spelling/edits';
import { anyOf } from '../spelling/pattern';
import { definitionOf, Substitution, substitutionEdits, type Definition } from './definitions';
import type { Findings, Layer } from './findings';
import { numberedCoefficients } from './numbered';
import { harmlessWords, heading, punctuation } from './prose';
import { namesIn, split, trimmed, type Piece } from './spans';
import { rangeFromInequality, rangeFromInterval, stateRange } from './stated-range';

const CONJUNCTION =
  /(?<![\p{L}\d_])(?:[Ww]here|with|[Ff]or|[Ii]f|when|given|such that|on|in|over|(?<!between .{1,40})and)\s|∈/u;
const SEPARATOR = anyOf(/[\n;]|(?<!\d),|,(?!\d)|[.?] (?=\p{Lu}\p{Ll})|\/\.(?= )/u, CONJUNCTION, /\s(?=between |from )/);

/** A text with more lines than this is one long polynomial or list. */
const MOST_CLAUSES = 12_000;

/** Whether a piece only carries on the one before it, as the next line of a long polynomial or a list does. */
function continues(piece: Piece, previous: Span, context: Context): boolean {
  if (!/^[\n;,]$/.test(piece.after)) return false;
  const before = context.slice(previous);
  const text = context.slice(piece);
  if (/(?:[-+*/^=]|\):)$/.test(before.slice(-2))) return true;
  if (!/\p{L}/u.test(before.slice(-200)) && !/[=<>≤≥]/.test(text)) return /\d/.test(before.slice(-200));
  if (namesIn(text).length === 0) return /[=\d]/.test(before.slice(-200));
  if (piece.after !== '\n' || !/^[-+*/=]/.test(text)) return false;
  const defined = definitionOf(before)?.name;
  return !defined || !namesIn(text).includes(defined);
}

function piecesOf(span: Span, context: Context): Piece[] {
  const pieces: Piece[] = [];
  for (const piece of split(context.text, span, SEPARATOR)) {
    const previous = pieces.at(-1);
    if (piece.start === piece.end) continue;
    if (previous && continues(piece, previous, context)) pieces[pieces.length - 1] = { ...previous, end: piece.end };
    else pieces.push(piece);
  }
  return pieces;
}

function withoutProse(piece: Piece, context: Context, findings: Findings): Piece {
  let span: Span = piece;
  for (;;) {
    const peeled =
      punctuation(span, context, findings) ??
      heading(span, context, findings) ??
      harmlessWords(span, context, findings);
    if (!peeled) return { ...span, after: piece.after };
    span = trimmed(context.text, peeled);
  }
}

/** Takes in a clause that only says where to look or for which letter. Says whether it was one. */
function takesAside(clause: Piece, mayBeRange: boolean, context: Context, findings: Findings): boolean {
  const text = context.slice(clause).replace(/^assume\((.*)\)$/s, '$1');
  if (text === '' || /^(?:R|Element\[\w+, ?Reals\])$/.test(text) || text.endsWith(':')) return true;
  if (/^(?:the )?(?:Integers|Rationals)$/i.test(text))
    throw new InputError('All real roots are found, not only whole or rational ones. Leave this out.', clause);
  if (/^\p{L}$/u.test(text) && clause.after !== '\n') {
    findings.variable ??= text;
    return true;
  }
  if (mayBeRange && /^\p{L} ?≠[^\p{L}]+$/u.test(text))
    throw new InputError('Excluded values are found from the denominators. Leave this condition out.', clause);
  const isAfterWord = clause.after !== '' && !/^[\n;,]$/.test(clause.after);
  const range = (mayBeRange && rangeFromInequality(text)) || (isAfterWord && rangeFromInterval(text));
  if (range) stateRange(findings, range, clause);
  return Boolean(range);
}

/** The clauses that are statements or definitions. */
function statementsOf(pieces: readonly Piece[], context: Context, findings: Findings): Piece[] {
  const clauses = pieces.map((piece) => withoutProse(piece, context, findings));
  const isRange = (clause: Span) => rangeFromInequality(context.slice(clause)) !== null;
  // Where there is nothing but `x > 0 and x < 2`, the first is the statement.
  const isAllRanges = clauses.every((clause) => isRange(clause) || clause.end - clause.start <= 1);
  const first = isAllRanges ? clauses.find(isRange) : undefined;
  return clauses.filter((clause) => !takesAside(clause, clause !== first, context, findings));
}

const severalStatements = (second: Span): InputError =>
  new InputError('A second statement starts here. Type one at a time, or open several as a file.', second);

/** Rewrites the text so that only `kept` is left of `whole`, with these edits made in it. */
function keepOnly(whole: Span, kept: Span, edits: readonly Edit[], context: Context): Span {
  const before = context.text.length;
  context.rewrite([
    { start: whole.start, end: kept.start, text: '' },
    ...edits,
    { start: kept.end, end: whole.end, text: '' },
  ]);
  return { start: whole.start, end: whole.end + context.text.length - before };
}

/** The one statement that no other uses, with the values of the others filled in. */
function mainStatement(whole: Span, statements: readonly Span[], context: Context): Span {
  const found = statements.map((statement) => definitionOf(context.slice(statement)));
  const definitions = new Map<string, Definition>();
  for (const [i, definition] of found.entries()) {
    if (definition && definitions.has(definition.name)) throw severalStatements(statements[i]);
    if (definition) definitions.set(definition.name, definition);
  }
  const substitution = new Substitution(definitions, whole);
  const bodies = statements.map(({ start, end }, i) => {
    const value = found[i]?.value;
    return { start: value ? context.text.lastIndexOf(value, end - value.length) : start, end };
  });
  const edits = bodies.map((body) => substitutionEdits(body, substitution, context));
  const [main, second] = [...statements.keys()].filter((i) => !substitution.used.has(found[i]?.name ?? ''));
  if (second !== undefined) throw severalStatements(statements[second]);
  // In `x^2 = 4, x = 2` the second is an answer, not a value to put in.
  const names = namesIn(context.slice(bodies[main]));
  const isNumber = (name: string) => /^[^\p{L}[]+$/u.test(definitions.get(name)?.value ?? 'x');
  if (names.length > 0 && names.every(isNumber) && !context.slice(bodies[main]).startsWith('['))
    throw severalStatements(statements[1]);
  return keepOnly(whole, statements[main], edits[main], context);
}

/** Everything around the one statement of a text that has several clauses. */
export const clauses: Layer = (span, context, findings) => {
  if (!/\p{L}/u.test(context.slice(span))) return null;
  const pieces = piecesOf(span, context);
  const isUncut = pieces.length === 1 && pieces[0].start === span.start;
  if (pieces.length === 0 || isUncut || pieces.length > MOST_CLAUSES) return null;
  const statements = statementsOf(pieces, context, findings);
  if (statements.length <= 1) return statements[0] ?? null;

  const definitions = statements.flatMap((statement) => definitionOf(context.slice(statement)) ?? []);
  const numbered = definitions.length === statements.length && numberedCoefficients(definitions);
  if (numbered) {
    findings.list = { meaning: 'descending', doubt: numbered.doubt };
    return keepOnly(span, span, [replace(span, numbered.values.join('; '))], context);
  }
  if (definitions.length > 0) return mainStatement(span, statements, context);
  const related = statements.filter((statement) => /[=<>≤≥≠]/.test(context.slice(statement)));
  if (related.length > 1) throw severalStatements(related[1]);
  // The parser says best what is wrong with the rest.
  const all = { start: statements[0].start, end: statements[statements.length - 1].end };
  return all.end - all.start < span.end - span.start ? all : null;
};
