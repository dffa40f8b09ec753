// Works through the input one polynomial at a time, and reports on standard error as it goes.
import { problemOf, readEntry } from '../../core/analysis/problem';
import { messageOf } from '../../core/errors';
import type { Polynomial } from '../../core/polynomial/polynomial';
import type { Entry } from '../../core/read/file/entry';
import type { Reading } from '../../core/read/reading';
import { SecondLetterError } from '../../core/read/variable';
import { countRoots, findRoots, withDecimal, type Count, type DecimalRoot } from '../../core/roots/solve';
import { SEQUENCE_METHODS, type Member } from '../../core/sequence/methods';
import type { Call } from './arguments';
import { Refusal, reportError, reportNotes, reportTime } from './report';

const FAMILY_HINT = 'The command “family” treats one of two letters as a parameter.';

export interface Failure {
  readonly name: string;
  readonly text: string;
  readonly error: string;
}

interface Posed {
  readonly name: string;
  readonly reading: Reading;
  readonly p: Polynomial;
}
export type Counted = Posed & {
  readonly range: Call['range'];
  readonly count: Count;
  readonly roots?: readonly DecimalRoot[];
};
export type Sequenced = Posed & { readonly members: Iterable<Member> };
export type Result = Failure | Counted | Sequenced;

/** Members are made as they are printed, so only the time inside the engine is added up. */
function* timed(members: Iterable<Member>, spent: number, report: (ms: number) => void): Generator<Member, void> {
  let resumed = performance.now();
  for (const member of members) {
    spent += performance.now() - resumed;
    yield member;
    resumed = performance.now();
  }
  report(spent + performance.now() - resumed);
}

function answer(call: Call, name: string, reading: Reading): Result {
  const report = (ms: number) => reportTime(call, ms);
  const start = performance.now();
  const { p } = problemOf(reading, call.range);
  if (call.command === 'sequence') {
    const members = timed(SEQUENCE_METHODS[call.method](p), performance.now() - start, report);
    // The other methods may stop at a limit, and half a result must not be printed.
    return { name, reading, p, members: ['vvpg', 'primitive'].includes(call.method) ? members : [...members] };
  }
  const found = call.command === 'roots' ? findRoots(p, call.range, call.method) : undefined;
  const count = found ?? countRoots(p, call.range, call.method);
  const roots = found?.roots.map((root) => withDecimal(root, call.digits));
  report(performance.now() - start);
  return { name, reading, p, range: call.range, count, roots };
}

export function* results(call: Call, entries: readonly Entry[]): Generator<Result, void> {
  for (const entry of entries) {
    const place = call.file === undefined ? '' : `line ${entry.line}: `;
    let result: Result;
    try {
      const reading = readEntry(entry, { order: call.order });
      reportNotes(reading.notes, call.order, place);
      result = answer(call, entry.name, reading);
    } catch (error) {
      reportError(new Refusal(error, entry.text, place));
      if (error instanceof SecondLetterError) reportNotes([{ message: FAMILY_HINT }], call.order);
      result = { name: entry.name, text: entry.text, error: messageOf(error) };
    }
    yield result;
  }
}
