// Answers the questions of a call one after another. A bad one is reported, and the others are still answered.
import { isOverRationals } from '../../core/algebraic/field/polynomials';
import { analyseListed, type Analysis } from '../../core/analysis/analysis';
import { readData } from '../../core/analysis/data';
import { refuseInequality } from '../../core/analysis/posed';
import { clearingOf, isRelation, questionCell } from '../../core/analysis/solution-tables';
import { messageOf } from '../../core/errors';
import { stretch, type Progress } from '../../core/progress';
import type { RangeText } from '../../core/read/reading';
import { SecondLetterError } from '../../core/read/variable';
import type { RootMethod } from '../../core/roots/route';
import { withHyphens } from '../../core/write/polynomial';
import { textAsTyped, textDefinition } from '../../core/write/reading';
import type { Table } from '../../core/write/table';
import { typedText } from '../../core/write/typed';
import { questionsOf, type InputOptions, type Placed } from './input';
import { jsonLine, print, printTables } from './print';
import { progress } from './progress';
import { Refusal, reportError, reportNotes, reportTime } from './report';

const FAMILY_HINT = 'The command “family” treats one of two letters as a parameter.';

export interface Answered<A> {
  readonly name: string;
  readonly analysis: Analysis;
  readonly answer: A;
}

export interface Failure {
  readonly name: string;
  readonly text: string;
  readonly typedRange?: RangeText;
  readonly error: string;
}

export type Result<A> = Answered<A> | Failure;

/** What one command computes for a polynomial, and how it writes that in each format. */
export interface Report<A> {
  readonly method?: RootMethod;
  /** Set where `compute` leaves work to be done during printing, and so reports the time itself. */
  readonly timesItself?: boolean;
  readonly takesInequalities?: boolean;
  /** What to suggest for a text with two letters, in place of the command `family`. */
  readonly secondLetterHint?: string;
  compute(analysis: Analysis, progress: Progress): A;
  /** One line. `head` has the fields that every command starts with. */
  json(result: Answered<A>, head: object): Iterable<string>;
  /** The lines below the polynomial. */
  text(result: Answered<A>): Iterable<string>;
  tables(results: Iterable<Result<A>>): Iterable<Table>;
}

function answerOne<A>(listed: Placed, options: InputOptions, report: Report<A>, own: Progress): Result<A> {
  const { name, question, place } = listed;
  try {
    const analysis = analyseListed(listed, report.method);
    reportNotes(analysis.posed.reading.notes, options.order, place);
    if (!report.takesInequalities) refuseInequality(analysis.posed, 'The command “solve” solves it.');
    const start = performance.now();
    const answer = report.compute(analysis, own);
    if (!report.timesItself) reportTime(options, performance.now() - start);
    return { name, analysis, answer };
  } catch (error) {
    reportError(new Refusal(error, question.text, place));
    const hint = { message: report.secondLetterHint ?? FAMILY_HINT };
    if (error instanceof SecondLetterError) reportNotes([hint], options.order);
    return { name, text: question.text, typedRange: question.range, error: messageOf(error) };
  }
}

/** Answers each question as its result is wanted, with an equal share of the progress. */
export function* inTurn<R>(
  questions: readonly Placed[],
  answer: (listed: Placed, own: Progress) => R,
): Generator<R, void> {
  for (const [i, listed] of questions.entries()) {
    const own = stretch(progress, i / questions.length, (i + 1) / questions.length);
    own(0);
    yield answer(listed, own);
  }
}

/** Leaves out the failures, which have been reported. */
export function* answered<A>(results: Iterable<Result<A>>): Generator<Answered<A>, void> {
  for (const result of results) if (!('error' in result)) yield result;
}

/** The field that starts the JSON of a file's polynomial. */
export const nameField = (name: string, { file }: InputOptions): object => (file === undefined ? {} : { name });

/** What starts the text of a file's polynomial. */
export const namePrefix = (name: string, { file }: InputOptions): string =>
  file === undefined ? '' : `${name.replace(/\p{C}/gu, ' ')}: `;

/** The question as it was read, and how its denominators were cleared. */
function definitionOf(analysis: Analysis): string {
  const { posed } = analysis;
  const { coefficients, statement } = posed.reading;
  if (isRelation(posed)) {
    const clearing = clearingOf(analysis);
    return clearing ? `${typedText(statement)}\n${withHyphens(clearing.text)}` : typedText(statement);
  }
  if (!isOverRationals(coefficients)) return `${questionCell(posed).text}\n  read as ${typedText(statement)}`;
  const reading = { ...posed.reading, coefficients };
  const typed = textAsTyped(reading);
  return typed ? `${textDefinition(reading)}\n  read as ${typed}` : textDefinition(reading);
}

function* pieces<A>(all: Iterable<Result<A>>, options: InputOptions, report: Report<A>): Generator<string> {
  const { format } = options;
  if (format !== 'text' && format !== 'json') return yield* printTables(format, report.tables(all));
  for (const result of all) {
    if (format === 'json') {
      const named = nameField(result.name, options);
      if ('error' in result) yield jsonLine({ ...named, error: result.error });
      else yield* report.json(result, { ...named, ...readData(result.analysis) });
    } else if (!('error' in result)) {
      yield `${namePrefix(result.name, options)}${definitionOf(result.analysis)}\n`;
      yield* report.text(result);
    }
  }
}

/** Runs a command on its polynomial, or on each of its file. */
export async function answerEach<A>(
  polynomial: string | undefined,
  options: InputOptions,
  report: Report<A>,
): Promise<void> {
  const questions = await questionsOf(polynomial, options);
  const results = inTurn(questions, (listed, own) => answerOne(listed, options, report, own));
  await print(pieces(results, options, report));
}
