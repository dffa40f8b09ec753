// `sturm-lab sequence`.
import type { Command } from 'commander';
import { isOverRationals, type RealPolynomial } from '../../../core/algebraic/field/polynomials';
import type { Analysis } from '../../../core/analysis/analysis';
import { isAllRational } from '../../../core/analysis/problem';
import { realMembers } from '../../../core/analysis/real-sequence';
import { tableOfMembers, tableOfRealMembers } from '../../../core/analysis/tables';
import * as Q from '../../../core/number/rational';
import type { Progress } from '../../../core/progress';
import { isForm } from '../../../core/sequence/forms';
import { SEQUENCE_METHODS, type Member, type SequenceMethod } from '../../../core/sequence/methods';
import { withName } from '../../../core/write/named-tables';
import { realArray, realPolynomialText } from '../../../core/write/real-numbers';
import type { Table } from '../../../core/write/table';
import { answered, answerEach, type Answered, type Report } from '../each';
import { withInput, type InputOptions } from '../input';
import { methodOption } from '../options';
import { reportTime } from '../report';

interface SequenceOptions extends InputOptions {
  readonly method: SequenceMethod;
}

/** These run to the end. The others may stop at a limit, and half a result must not be printed. */
const STREAMED: readonly SequenceMethod[] = ['vvpg', 'primitive'];

/** Members are made as they are printed, so only the time inside the engine is added to that `spent` so far. */
function* timed(
  members: Iterable<Member>,
  spent: number,
  options: InputOptions,
  progress: Progress,
): Generator<Member> {
  let longest = 0;
  let resumed = performance.now();
  for (const member of members) {
    spent += performance.now() - resumed;
    longest = Math.max(longest, member.length);
    progress(1 - member.length / longest);
    yield member;
    resumed = performance.now();
  }
  reportTime(options, spent + performance.now() - resumed);
}

/** Members over ℤ or ℚ are made as they are printed. Those with irrational coefficients are made at once. */
type Sequence =
  | { readonly kind: 'rational'; readonly members: Iterable<Member> }
  | { readonly kind: 'real'; readonly members: readonly RealPolynomial[] };

function sequenceOf(analysis: Analysis, options: SequenceOptions, progress: Progress): Sequence {
  const { method } = options;
  const start = performance.now();
  if (!isOverRationals(analysis.posed.reading.coefficients) && isForm(method)) {
    const members = realMembers(analysis, method);
    reportTime(options, performance.now() - start);
    return { kind: 'real', members };
  }
  const untimed = analysis.members(method);
  const members = timed(untimed, performance.now() - start, options, progress);
  return { kind: 'rational', members: STREAMED.includes(method) ? members : [...members] };
}

function* asReal({ kind, members }: Sequence): Generator<RealPolynomial, void> {
  if (kind === 'real') yield* members;
  else for (const member of members) yield member.map(Q.from);
}

function tableOf({ analysis, answer }: Answered<Sequence>): Table {
  if (answer.kind === 'rational' && isAllRational(analysis.posed))
    return tableOfMembers(analysis.problem, answer.members);
  return tableOfRealMembers(analysis, [...asReal(answer)]);
}

const sequenceReport = (options: SequenceOptions): Report<Sequence> => ({
  timesItself: true,
  compute: (analysis, progress) => sequenceOf(analysis, options, progress),
  *json({ answer }, head) {
    let before = `${JSON.stringify(head).slice(0, -1)},"members":[`;
    for (const member of asReal(answer)) {
      yield before + JSON.stringify(realArray(member));
      before = ',';
    }
    yield ']}\n';
  },
  *text({ analysis, answer }) {
    let index = 0;
    for (const member of asReal(answer)) {
      yield `  f${index} = ${realPolynomialText(member, analysis.posed.reading.variable, 'text')}\n`;
      index++;
    }
  },
  *tables(results) {
    for (const result of answered(results)) {
      const name = options.file === undefined ? undefined : result.name;
      yield withName(tableOf(result), name);
    }
  },
});

export function addSequence(program: Command): void {
  withInput(program.command('sequence'))
    .description('print the Sturm sequence')
    .addOption(methodOption(Object.keys(SEQUENCE_METHODS)))
    .action((polynomial: string | undefined, _: unknown, self: Command) => {
      const options = self.optsWithGlobals<SequenceOptions>();
      return answerEach(polynomial, options, sequenceReport(options));
    });
}
