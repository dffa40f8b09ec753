// A text of several lines or clauses. One of them is the statement; the others define its names, state its range or
// name its variable.
import { InputError, type Span } from '../../errors';
import type { Context } from '../context';
import { replace, type Edit } from '../spelling/edits';
import { anyOf, pattern } from '../spelling/pattern';
import { definitionOf, Substitution, substitutionEdits, type Definition } from './definitions';
import { refuseDomain } from './domains';
import type { Findings, Layer } from './findings';
import { numberedCoefficients } from './numbered';
import { harmlessWords, heading, isLeftoverWord, numberedExercise, punctuation } from './prose';
import { namesIn, split, trimmed, type Piece } from './spans';
import { isConstant, rangeFromInequality, rangeFromInterval, rangeFromSetName, stateRange } from './stated-range';

const CONJUNCTION = /[Ww]here|with|[Ff]or|[Ii]f|when|given|such that|on|in|over|(?<!between .{1,40})and/;
/** A comma between two digits belongs to a number or a list. */
const COMMA = /(?<!\d),|,(?!\d)/;
const END_OF_SENTENCE = /[.?] (?=\p{Lu}\p{Ll})/u;
/** The space before a condition in brackets at the end: `(x > 0)`. */
const BEFORE_CONDITION = /\s(?=\([^()<>≤≥]{1,40}[<>≤≥][^()]{1,80}\)$)/;
/** What ends a condition that comes first: `Solve in Z …`, `{x ∈ Z | …}`, `x in [0, 2]: …`, `for x > 0: …`. */
const AFTER_CONDITION = anyOf(
  /[:|](?<=(?:∈|\bin|\bover) {0,3}(?:[ZQN]|Integers|Rationals)[-+*^_\d(){}]{0,9} ?[:|])/,
  / (?<=\b(?:in|over) [ZQN] )(?=[\p{L}\d(])/u,
  /:(?<=(?:∈|\bin|\bon) ?[[(][^:\n]{1,40}[\])] ?:|\bfor \p{L} ?[<>≤≥] ?[-\d.]{1,20}:)/u,
);
/** Mathematica's `/. a -> 3` puts a value in. */
const SEPARATOR = anyOf(
  /[\n;∈]|\/\.(?= )|\s(?=between |from )/,
  COMMA,
  BEFORE_CONDITION,
  AFTER_CONDITION,
  END_OF_SENTENCE,
  pattern()`(?<![\p{L}\d_])${CONJUNCTION}(?:\s|$)`,
);
const PUNCTUATION = /^[\n;,]$/;

/** A text with more lines than this is one long polynomial or list. */
const MOST_CLAUSES = 12_000;

/** Whether a piece only carries on the one before it, as the next line of a long polynomial or a list does. */
function continues(piece: Piece, previous: Span, context: Context): boolean {
  if (!PUNCTUATION.test(piece.after)) return false;
  const before = context.slice(previous);
  const ending = before.slice(-200);
  const text = context.slice(piece);
  const isUnfinished = /(?:[-+*/^=]|\):)$/.test(ending);
  const isAfterNumbers = /\d/.test(ending) && !/\p{L}/u.test(ending) && !/[=<>≤≥]/.test(text);
  if (isUnfinished || isAfterNumbers) return true;
  if (/\p{L}{3}[:.]$/u.test(ending)) return false;
  if (namesIn(text).length === 0) return true;
  if (piece.after !== '\n' || !/^[-+*/=<>≤≥≠]/.test(text)) return false;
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
      numberedExercise(span, context, findings) ??
      harmlessWords(span, context, findings);
    if (!peeled) return { ...span, after: piece.after };
    span = trimmed(context.text, peeled);
  }
}

/** Whether a clause only says that the roots are real, or is what is left of a sentence without a formula. */
const saysNothing = (text: string): boolean =>
  /^(?:R?|RR|CC|Element\[\w+, ?Reals\])$/.test(text) || isLeftoverWord(text);

interface Clause extends Piece {
  /** The letter that it is about, as `[0, 1]` is about the k of "k in [0, 1]". */
  readonly letter?: string;
}

/** Takes in a clause that states a range. Says whether it was one, and throws at a condition that cannot be kept. */
function takesRange(clause: Clause, context: Context, findings: Findings): boolean {
  const text = context.slice(clause).replace(/^(?:assume)?\((.*[<>≤≥].*)\)$/s, '$1');
  refuseDomain(clause, clause.after, context);
  const isAfterWord = clause.after !== '' && !PUNCTUATION.test(clause.after);
  const interval = isAfterWord ? rangeFromInterval(text) : null;
  const range = rangeFromSetName(text) ?? rangeFromInequality(text) ?? interval;
  if (range) stateRange(findings, { letter: clause.letter, ...range }, clause);
  return range !== null;
}

/** Whether the clause is a letter that a sentence mentions, as in "solve for x" or "x in [0, 1]". */
function isMention(clause: Piece, typed: Piece, next: Piece | undefined, context: Context): boolean {
  if (!/^\p{L}$/u.test(context.slice(clause))) return false;
  if (/^\s*∈/.test(context.text.slice(clause.end, clause.end + 9))) return true;
  if (clause.after === ',' && !next) return context.text.slice(0, clause.start).includes(context.slice(clause));
  const isInSentence = clause.start > typed.start || !['', '\n', ';'].includes(clause.after);
  return isInSentence || /^(?:in|for|such|if|when|∈)/.test(next?.after ?? '');
}

/** The clauses that are statements or definitions. What the others say goes into the findings. */
function statementsOf(pieces: readonly Piece[], context: Context, findings: Findings): Piece[] {
  const clauses: Clause[] = [];
  let mentioned: string | undefined;
  for (const [i, piece] of pieces.entries()) {
    const clause = withoutProse(piece, context, findings);
    const text = context.slice(clause);
    // In "the roots of f in [0, 1]" the range is not that of f.
    const letter = /^(?:in|∈)/.test(clause.after) && !/[fghpqFGPQ]/.test(mentioned ?? '') ? mentioned : undefined;
    mentioned = isMention(clause, piece, pieces[i + 1], context) ? text : undefined;
    if (!mentioned) {
      if (!saysNothing(text)) clauses.push({ ...clause, letter });
      continue;
    }
    refuseDomain(clause, clause.after, context);
    if (/^(?:[Ff]or|in|,)/.test(clause.after) && !/^[RC]$/.test(text)) findings.variable ??= text;
  }
  // Where there is nothing but `x > 0 and x < 2`, the first is the statement.
  const areAllRanges = clauses.every((clause) => rangeFromInequality(context.slice(clause)));
  const isAlone = clauses.length === 1;
  const statements: Piece[] = [];
  for (const [i, clause] of clauses.entries()) {
    const mustBeStatement = i === 0 && (areAllRanges || isAlone);
    if (mustBeStatement || !takesRange(clause, context, findings)) statements.push(clause);
  }
  return statements;
}

const severalStatements = (second: Span): InputError =>
  new InputError('A second statement starts here. Type one at a time, or open several as a file.', second);

/** Rewrites the text so that only `kept` is left of `whole`, with these edits made in it. */
function keepOnly(whole: Span, kept: Span, edits: readonly Edit[], context: Context): Span {
  const before = { start: whole.start, end: kept.start, text: '' };
  const after = { start: kept.end, end: whole.end, text: '' };
  return context.rewriteWithin(whole, [before, ...edits, after]);
}

/** The one statement that no other uses, with the values of the others filled in. */
function mainStatement(whole: Span, statements: readonly Span[], context: Context): Span {
  const definitions = new Map<string, Definition>();
  const found = statements.map((statement) => {
    const definition = definitionOf(context.slice(statement));
    const earlier = definition && definitions.get(definition.name);
    // After `f(x) = x^2 - 2`, `f(x) = 0` is an equation.
    if (earlier && isConstant(definition.value) && !isConstant(earlier.value)) return null;
    if (earlier) throw severalStatements(statement);
    if (definition) definitions.set(definition.name, definition);
    return definition;
  });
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
  const isUncut = pieces.length === 1 && pieces[0].start === span.start && pieces[0].end === span.end;
  const isAfterComma = /^,\d/.test(context.slice(span));
  if (pieces.length === 0 || isAfterComma || isUncut || pieces.length > MOST_CLAUSES) return null;
  const statements = statementsOf(pieces, context, findings);
  if (statements.length <= 1) return statements[0] ?? null;

  const definitions = statements.flatMap((statement) => definitionOf(context.slice(statement)) ?? []);
  const numbered = definitions.length === statements.length && numberedCoefficients(definitions);
  if (numbered) {
    findings.list = { meaning: 'descending', doubt: numbered.doubt };
    return context.rewriteWithin(span, [replace(span, numbered.values.join('; '))]);
  }
  if (definitions.length > 0) return mainStatement(span, statements, context);
  const related = statements.filter((statement) => /[=<>≤≥≠]/.test(context.slice(statement)));
  if (related.length > 1 && related.every((statement) => !context.slice(statement).includes('=')))
    throw new InputError('A second inequality starts here. Type one, or a chain such as 1 < x^2 < 4.', related[1]);
  if (related.length > 1) throw severalStatements(related[1]);
  // The parser says best what is wrong with the rest.
  const all = { start: statements[0].start, end: statements[statements.length - 1].end };
  return all.end - all.start < span.end - span.start ? all : null;
};
