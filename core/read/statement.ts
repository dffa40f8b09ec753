// From a text to what it says. The stages, in order:
//   normalize   one spelling for each sign                    spelling/
//   peel        the statement inside prose or code            wrappers/
//   parse       its sides as they were typed                  syntax/
//   doubt       notes on what is odd about them               doubts/
//   unfold      those as trees of plain arithmetic            unfold/
import { InputError, type Span } from '../errors';
import { checkBulk } from './bulk';
import { withoutRewritings } from './chain';
import { Context } from './context';
import { doubtResult, noteIfVanishing } from './doubts/result';
import { grouped, LIMITS } from './limits';
import { quoted, type ReadOptions, type Statement } from './reading';
import { identity } from './syntax/names';
import { parseSides, type Parsed } from './syntax/sides';
import { Unfolding } from './unfold/unfold';
import { likelyMain, settleLetters } from './variable';
import { assumedRange } from './wrappers/assumptions';
import type { Findings } from './wrappers/findings';
import { peel, type Peeled } from './wrappers/peel';

export interface Letters {
  /** How many letters the statement may have: 1 unless given. */
  readonly mostLetters?: number;
  /** A name that is sure to be a letter, so that it is never taken for a label or a word. */
  readonly parameter?: string;
}

/** The letter that is solved for. */
function mainLetter({ variable }: Findings, letters: readonly string[], context: Context): string {
  const candidates = letters.filter((letter) => letter !== context.parameter);
  return candidates.find((letter) => letter === variable) ?? likelyMain(candidates);
}

/** Throws if the text states a range for another letter than the variable. */
function checkRangeLetter(findings: Findings, letters: readonly string[], context: Context): void {
  const { rangeLetter } = findings;
  if (!rangeLetter || letters.length === 0) return;
  const main = mainLetter(findings, letters, context);
  if (identity(main) === identity(rangeLetter)) return;
  throw new InputError(
    `The text states a range for ${quoted(rangeLetter)}, but the variable is ${quoted(main)}. Leave the range out.`,
    { start: 0, end: context.text.length },
  );
}

/** The stages that work in the plain text. What they throw is marked in the source. */
function parseStatement(context: Context, mostLetters: number): { peeled: Peeled; parsed: Parsed; letters: string[] } {
  try {
    const peeled = peel(context);
    const parsed = parseSides(peeled.sides, peeled.findings, context);
    const letters = settleLetters(parsed.uses, parsed.tokens, mostLetters, context);
    checkRangeLetter(peeled.findings, letters, context);
    if (parsed.isFormula) doubtResult(parsed.sides, letters, likelyMain(letters), context);
    return { peeled, parsed, letters };
  } catch (error) {
    if (error instanceof InputError && error.span) Object.assign(error, { span: context.original(error.span) });
    throw error;
  }
}

/** Calls nested within the limit can still fill a small call stack. Firefox has its own error for that. */
function withinStack<T>(read: () => T, whole: Span): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Error) || !/call stack|too much recursion/i.test(error.message)) throw error;
    throw new InputError(`Functions are nested too deeply. The limit is at most ${grouped(LIMITS.nesting)}.`, whole);
  }
}

function statementOf(context: Context, mostLetters: number): Statement {
  const { peeled, parsed, letters } = parseStatement(context, mostLetters);
  const { findings, relations } = peeled;
  const unfolding = new Unfolding(letters, (span) => context.original(span));
  const isVariableSupplied = !parsed.isFormula && findings.variable === undefined;
  const typedLetters = isVariableSupplied ? letters.slice(1) : letters;
  const statement = {
    source: context.source,
    sides: parsed.sides.map((side) => unfolding.tree(side)),
    relations,
    typed: parsed.sides,
    letters,
    variable: letters[0] ?? findings.variable ?? 'x',
    named: findings.variable,
    isVariableSupplied,
    range: assumedRange(findings, typedLetters, mainLetter(findings, letters, context)),
    notes: context.finishNotes(),
    ifVanishing: parsed.isFormula ? noteIfVanishing(parsed.sides, context) : undefined,
  };
  return withoutRewritings(statement, findings.isLabelled === true);
}

/**
 * Reads an expression, an equation, an inequality, a list or a matrix, without multiplying it out. Throws an
 * `InputError` that marks the place in `source`; a `SecondLetterError` if one letter is allowed and there are two.
 */
export function readStatement(source: string, options: ReadOptions = {}, letters: Letters = {}): Statement {
  checkBulk(source);
  const context = new Context(source, options, letters.parameter);
  return withinStack(() => statementOf(context, letters.mostLetters ?? 1), { start: 0, end: source.length });
}
