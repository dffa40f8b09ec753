// `sturm-lab stability --parameter`: the values of a gain for which a system is stable.
import { parseFamily } from '../../../core/analysis/family';
import { GainAnalysis } from '../../../core/analysis/gains';
import { REGIONS } from '../../../core/complex/stability/regions';
import { InputError, messageOf } from '../../../core/errors';
import type { Progress } from '../../../core/progress';
import { answerListTable, type AnswerRow } from '../../../core/write/answer-list';
import { REGION_WORDS } from '../../../core/write/stability-words';
import type { Table } from '../../../core/write/table';
import { inTurn, nameField, namePrefix, type Failure } from '../each';
import { questionsOf, type InputOptions, type Placed } from '../input';
import { jsonLine, print, printTables } from '../print';
import { Refusal, reportError, reportNotes, reportTime } from '../report';

interface GainOptions extends InputOptions {
  readonly parameter: string;
  readonly digits: number;
}

type Result = { readonly name: string; readonly gains: GainAnalysis } | Failure;

function answerOne({ name, question, error, place }: Placed, options: GainOptions, own: Progress): Result {
  try {
    if (error) throw new InputError(error);
    const family = parseFamily(question.text, question.options, options.parameter);
    reportNotes(family.notes, options.order, place);
    const start = performance.now();
    const gains = new GainAnalysis(family, own);
    reportTime(options, performance.now() - start);
    return { name, gains };
  } catch (cause) {
    reportError(new Refusal(cause, question.text, place));
    return { name, text: question.text, error: messageOf(cause) };
  }
}

function* listRows(all: Iterable<Result>): Generator<AnswerRow, void> {
  for (const result of all) {
    if ('error' in result) yield result;
    else yield { name: result.name, formula: result.gains.formula, cells: result.gains.listCells() };
  }
}

function* tables(all: Iterable<Result>, { file, digits, parameter }: GainOptions): Generator<Table, void> {
  const columns = REGIONS.map((region) => ({ heading: REGION_WORDS[region].time.toLowerCase(), share: 0.25 }));
  if (file !== undefined) yield answerListTable(`Stable values of ${parameter}`, columns, listRows(all));
  else for (const result of all) if ('gains' in result) yield result.gains.table(digits);
}

function json(result: Result, options: GainOptions): string {
  const named = nameField(result.name, options);
  if ('error' in result) return jsonLine({ ...named, error: result.error });
  const { variable, parameter } = result.gains.family;
  return jsonLine({ ...named, variable, parameter, stable: result.gains.data(options.digits) });
}

function text(result: Result, options: GainOptions): string {
  if ('error' in result) return '';
  const name = namePrefix(result.name, options);
  const verdicts = REGIONS.map((region) => `${REGION_WORDS[region].time}: ${result.gains[region].statement}\n`);
  return `${name}${result.gains.formula.text}\n${verdicts.join('')}`;
}

function* pieces(all: Iterable<Result>, options: GainOptions): Generator<string, void> {
  const { format } = options;
  if (format !== 'text' && format !== 'json') return yield* printTables(format, tables(all, options));
  for (const result of all) yield format === 'json' ? json(result, options) : text(result, options);
}

/** Answers for the call's polynomial, or for each of its file. A bad one is reported, and the rest are answered. */
export async function answerGains(polynomial: string | undefined, options: GainOptions): Promise<void> {
  const questions = await questionsOf(polynomial, options);
  const results = inTurn(questions, (listed, own) => answerOne(listed, options, own));
  await print(pieces(results, options));
}
