// The Matrix tab. The steps stay in the engine's process, and the window gets one at a time.
import { InputError, messageOf } from '../../errors';
import { toMatrix } from '../../matrix/matrix';
import { borderedMinor } from '../../matrix/minors';
import type { Minors, Step } from '../../matrix/step';
import { sylvester2 } from '../../matrix/sylvester';
import { remainderSteps } from '../../matrix/triangularize';
import { INTEGERS } from '../../number/domain';
import { degree, higherFirst, type Polynomial } from '../../polynomial/polynomial';
import { columnOf, commonFactorOfMinors } from '../../sequence/minors';
import { bubbleSteps, diBrunoSteps, trudiSteps } from '../../sequence/prs/bubble';
import { dodgsonSteps, recursiveSteps } from '../../sequence/prs/sorted';
import { vanVleckSteps } from '../../sequence/van-vleck';
import { vvpgSteps } from '../../sequence/vvpg';
import { abbreviate } from '../../write/abbreviate';
import { previewPolynomial } from '../../write/polynomial';
import { letterOf, minorFormula, signFormula, stepSentence } from '../../lesson/steps';
import { ELIMINATIONS, type Elimination } from '../../lesson/methods';
import type { MinorView, StepView } from '../protocol/views';
import { lastOnly, type Job } from '../job';
import { checkSmall } from '../../analysis/problem';
import { parsePair } from '../../analysis/pair';
import type { RequestOf } from '../protocol/requests';

const STEPS: Readonly<Record<Elimination, (p: Polynomial, q: Polynomial) => Iterable<Step<bigint>>>> = {
  vvpg: vvpgSteps,
  'van-vleck': vanVleckSteps,
  'van-vleck-diagonal': (p, q) => vanVleckSteps(p, q, 'diagonal'),
  remainder: remainderSteps,
  bubble: (p, q) => bubbleSteps(INTEGERS, p, q),
  'di-bruno': (p, q) => diBrunoSteps(INTEGERS, p, q),
  trudi: (p, q) => trudiSteps(INTEGERS, p, q),
  dodgson: (p, q) => dodgsonSteps(INTEGERS, p, q),
  recursive: (p, q) => recursiveSteps(INTEGERS, p, q),
};

interface Recording {
  readonly p: Polynomial;
  readonly q: Polynomial;
  readonly variable: string;
  readonly opening: string;
  readonly steps: readonly Step<bigint>[];
  /** Why the method could not go on. */
  readonly stop?: string;
}

function record({ question, second, elimination }: RequestOf<'step'>): Recording {
  const pair = parsePair(question, second);
  const [p, q] = higherFirst(pair.p, pair.q);
  if (degree(q) < 1) throw new InputError('There is nothing to eliminate: the sequence ends at once with a constant.');
  for (const f of [p, q]) checkSmall(f, 30, 100, 'This matrix is too large to follow. The tab shows');
  const opening =
    ELIMINATIONS[elimination].opening +
    (['bubble', 'dodgson', 'recursive'].includes(elimination)
      ? ' They are called r, since their signs need not be those of the Sturm sequence.'
      : '') +
    (p === pair.q ? ' Here q has the higher degree, so it is f₀.' : '');
  const [steps, known] = [new Array<Step<bigint>>(), { p, q, variable: pair.reading.variable, opening }];
  try {
    // A step with no rows of its own leaves the matrix as it was.
    for (const step of STEPS[elimination](p, q))
      steps.push(step.rows.length ? step : { ...step, rows: steps[steps.length - 1].rows });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...known, steps, stop: messageOf(error) };
  }
  return { ...known, steps };
}

/** The chosen minor is evaluated as a determinant, apart from the elimination that it explains. */
function minorView({ p, q, variable }: Recording, minors: Minors<bigint>, chosen = Infinity): MinorView {
  const { order, member } = minors;
  const power = Math.min(chosen, degree(member));
  const column = columnOf(degree(p), order / 2, power);
  const determinant = borderedMinor(INTEGERS, sylvester2(INTEGERS, p, q), order, column);
  const divisor = commonFactorOfMinors(p, q);
  if (determinant * BigInt(minors.working.sign) !== member[power] * divisor)
    throw new RangeError('expected the minor to equal the coefficient');
  return {
    order,
    column,
    power,
    degree: degree(member),
    variable,
    formulas: [minorFormula(determinant, divisor), ...signFormula(minors.working, determinant / divisor)],
  };
}

function marksOf(
  { action, rows }: Step<bigint>,
  columns: number,
): Pick<StepView, 'pivot' | 'changed' | 'moved' | 'member'> {
  const leadOf = (row: number) => [row, columns - rows[row].length] as const;
  switch (action.kind) {
    case 'eliminate':
      return { pivot: leadOf(action.source), changed: action.target };
    case 'divide':
      return { pivot: leadOf(action.source), changed: action.row };
    case 'dodgson':
      return { pivot: leadOf(action.row) };
    case 'swap':
      return { moved: [action.upper, action.lower] };
    case 'bubble':
      return { moved: [action.to, action.from] };
    case 'content':
    case 'negate':
      return { changed: action.row };
    case 'member':
    case 'remainder':
    case 'gcd':
      return { member: action.row };
    default:
      return {};
  }
}

const lastRecording = lastOnly<Recording>();

export function step(request: RequestOf<'step'>, job: Job): void {
  const { question, second, elimination, power } = request;
  const recording = lastRecording([question, second, elimination], () => record(request));
  const { p, q, steps, stop, variable, opening } = recording;
  const count = steps.length + (stop ? 1 : 0);
  const index = Math.min(request.index, count - 1);
  const isStop = index === steps.length;
  const shown = steps[isStop ? index - 1 : index];
  const { action, rows, active } = shown;
  const columns = Math.max(...steps[0].rows.map(({ length }) => length));
  const found = steps
    .slice(0, index + 1)
    .flatMap(({ action }) => (action.kind === 'member' ? [[letterOf(action), action.member] as const] : []));
  const view: StepView = {
    index,
    count,
    cells: toMatrix(INTEGERS, rows, columns).map((row) => row.map((c) => abbreviate(c, 13))),
    active,
    ...(isStop ? {} : marksOf(shown, columns)),
    sentence: isStop && stop ? stop : stepSentence(shown, variable, opening),
    isStop,
    members: [['f', p] as const, ['f', q] as const, ...found].map(
      ([letter, member], i) => `${letter}_{${i}} = ${previewPolynomial(member, variable)}`,
    ),
    minor: action.kind === 'minors' ? minorView(recording, action, power) : undefined,
  };
  job.emit({ kind: 'step', view });
}
