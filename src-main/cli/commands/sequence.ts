// `sturm-lab sequence`.
import type { Command } from 'commander';
import { tableOfMembers } from '../../../core/analysis/tables';
import type { Progress } from '../../../core/progress';
import { SEQUENCE_METHODS, type Member, type SequenceMethod } from '../../../core/sequence/methods';
import { exactArray } from '../../../core/write/json';
import { writePolynomial } from '../../../core/write/polynomial';
import { answerEach, type Report } from '../each';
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

const sequenceReport = (options: SequenceOptions): Report<Iterable<Member>> => ({
  timesItself: true,
  compute(analysis, progress) {
    const start = performance.now();
    const untimed = analysis.members(options.method);
    const members = timed(untimed, performance.now() - start, options, progress);
    return STREAMED.includes(options.method) ? members : [...members];
  },
  *json({ answer: members }, head) {
    let before = `${JSON.stringify(head).slice(0, -1)},"members":[`;
    for (const member of members) {
      yield before + JSON.stringify(exactArray(member));
      before = ',';
    }
    yield ']}\n';
  },
  *text({ analysis, answer: members }) {
    let index = 0;
    for (const member of members) {
      yield `  f${index} = ${writePolynomial(member, analysis.posed.reading.variable)}\n`;
      index++;
    }
  },
  *tables(results) {
    for (const result of results)
      if (!('error' in result)) yield tableOfMembers(result.analysis.problem, result.answer);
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
