// The Matrix tab. The steps stay in the engine's process, and the window gets one at a time.
import { checkSmall } from '../../analysis/problem';
import { InputError } from '../../errors';
import { factorBetween, nameOf, Writer } from '../../lesson/blocks';
import { ELIMINATIONS, type Elimination } from '../../lesson/methods';
import { signRuleBlocks } from '../../lesson/sign-rule';
import { hasSturmSign, stepSentence } from '../../lesson/steps';
import { toMatrix } from '../../matrix/matrix';
import { borderedMinor } from '../../matrix/minors';
import type { Minors, Step } from '../../matrix/step';
import { sylvester2 } from '../../matrix/sylvester';
import { remainderSteps } from '../../matrix/triangularize';
import { INTEGERS } from '../../number/domain';
import * as Q from '../../number/rational';
import { degree, higherFirst, type Polynomial } from '../../polynomial/polynomial';
import type { Form } from '../../sequence/forms';
import { SEQUENCE_METHODS, type Member } from '../../sequence/methods';
import { columnOf, commonFactorOfMinors } from '../../sequence/minors';
import { bubbleSteps, diBrunoSteps, trudiSteps } from '../../sequence/prs/bubble';
import { dodgsonSteps, recursiveSteps } from '../../sequence/prs/sorted';
import { vanVleckSteps } from '../../sequence/van-vleck';
import { vvpgSteps } from '../../sequence/vvpg';
import { abbreviate } from '../../write/abbreviate';
import { previewPolynomial } from '../../write/polynomial';
import { lastOnly, type Job } from '../job';
import { KeptSequence } from '../kept-sequence';
import type { RequestOf } from '../protocol/requests';
import type { MinorView, StepView } from '../protocol/views';
import { pairAsked } from './asked';

/** The largest polynomials whose matrix is shown. */
export const MOST_MATRIX_DEGREE = 30;
export const MOST_MATRIX_DIGITS = 100;
/** An entry with more digits than this shows its two ends. */
const CELL_DIGITS = 13;

const STEPS: Readonly<Record<Elimination, (p: Polynomial, q: Polynomial) => Iterable<Step<bigint>>>> = {
  vvpg: vvpgSteps,
  'van-vleck': (p, q) => vanVleckSteps(p, q, 'content'),
  'van-vleck-diagonal': (p, q) => vanVleckSteps(p, q, 'diagonal'),
  remainder: remainderSteps,
  bubble: (p, q) => bubbleSteps(INTEGERS, p, q),
  'di-bruno': (p, q) => diBrunoSteps(INTEGERS, p, q),
  trudi: (p, q) => trudiSteps(INTEGERS, p, q),
  dodgson: (p, q) => dodgsonSteps(INTEGERS, p, q),
  recursive: (p, q) => recursiveSteps(INTEGERS, p, q),
};

/** A polynomial that the matrix starts from, or that a step reads off it. */
interface Finding {
  readonly polynomial: Polynomial;
  /** The step from which on it is known. */
  readonly step: number;
  /** Whether it is a positive multiple of Sturm's member. */
  readonly isMember: boolean;
}

interface Recording {
  readonly p: Polynomial;
  readonly q: Polynomial;
  readonly variable: string;
  readonly opening: string;
  readonly steps: readonly Step<bigint>[];
  /** In the order of the sequence, from p on. */
  readonly findings: readonly Finding[];
  /** Why the method could not go on. */
  readonly stop?: string;
}

function runToEnd(elimination: Iterable<Step<bigint>>): Pick<Recording, 'steps' | 'stop'> {
  const steps: Step<bigint>[] = [];
  try {
    for (const step of elimination) {
      // A step with no rows of its own leaves the matrix as it was.
      steps.push(step.rows.length > 0 ? step : { ...step, rows: steps[steps.length - 1].rows });
    }
    return { steps };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { steps, stop: error.message };
  }
}

function record({ question, second, elimination }: RequestOf<'step'>): Recording {
  const pair = pairAsked({ question, second });
  const [p, q] = higherFirst(pair.p, pair.q);
  if (degree(q) < 1) throw new InputError('There is nothing to eliminate: the sequence ends at once with a constant.');
  for (const f of [p, q])
    checkSmall(f, MOST_MATRIX_DEGREE, MOST_MATRIX_DIGITS, 'This matrix is too large to follow. The tab shows');

  const { steps, stop } = runToEnd(STEPS[elimination](p, q));
  const findings: Finding[] = [p, q].map((polynomial) => ({ polynomial, step: 0, isMember: true }));
  for (const [step, { action }] of steps.entries()) {
    if (action.kind === 'member') findings.push({ polynomial: action.member, step, isMember: hasSturmSign(action.by) });
  }

  const sentences: string[] = [ELIMINATIONS[elimination].opening];
  if (findings.some(({ isMember }) => !isMember))
    sentences.push('They are called r, since their signs need not be those of the Sturm sequence.');
  if (p === pair.q) sentences.push('Here the second polynomial has the higher degree, so it is f₀.');
  return { p, q, variable: pair.reading.variable, opening: sentences.join(' '), steps, findings, stop };
}

/** The chosen minor is evaluated as a determinant, apart from the elimination that it explains. */
function minorView({ p, q, variable }: Recording, minors: Minors<bigint>, chosenPower = Infinity): MinorView {
  const { order, member, working } = minors;
  const power = Math.min(chosenPower, degree(member));
  const column = columnOf(degree(p), order / 2, power);
  const determinant = borderedMinor(INTEGERS, sylvester2(INTEGERS, p, q), order, column);
  const divisor = commonFactorOfMinors(p, q);
  if (determinant * BigInt(working.sign) !== member[power] * divisor)
    throw new RangeError('expected the minor to equal the coefficient');
  const blocks = signRuleBlocks(working, determinant, divisor);
  return { order, column, power, degree: degree(member), variable, blocks };
}

type Marks = Pick<StepView, 'pivot' | 'changed' | 'moved' | 'member'>;

function marksOf({ action, rows }: Step<bigint>, columns: number): Marks {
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
const lastInForm = lastOnly<KeptSequence>();

/** The first `count` members in this form. They stop early where fractions pass their limit. */
function membersInForm({ p, q }: Recording, form: Form, count: number): Member[] {
  const sequence = lastInForm([p.join(), q.join(), form], () => new KeptSequence(SEQUENCE_METHODS[form](p, q)));
  const members: Member[] = [];
  try {
    for (const member of sequence.rows(0, count - 1)) members.push(member);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return members;
}

const isSame = (found: Polynomial, shown?: Member): boolean => !shown || Q.equal(factorBetween(found, shown), Q.ONE);

/** A member in the chosen form, and if the matrix holds a multiple of it, as that multiple too. */
function findingFormula({ polynomial, isMember }: Finding, index: number, shown: Member | undefined, variable: string) {
  const asFound = previewPolynomial(polynomial, variable);
  if (!isMember) return `r_{${index}} = ${asFound}`;
  if (!shown || isSame(polynomial, shown)) return `${nameOf(index)} = ${asFound}`;
  const factor = new Writer(variable, 'screen').number(factorBetween(polynomial, shown));
  return `${nameOf(index)} = ${factor}\\,(${asFound}) = ${previewPolynomial(shown, variable)}`;
}

/** The step that was asked for by its number, or the one that opens a member's window. */
function indexOf({ steps, stop }: Recording, { index, member }: RequestOf<'step'>): number {
  const opening = steps.findIndex(({ action }) => action.kind === 'window' && action.index === member);
  const last = stop ? steps.length : steps.length - 1;
  return opening >= 0 ? opening : Math.min(index, last);
}

/** Sends one step of an elimination. It fails for a matrix too large to follow. */
export function step(request: RequestOf<'step'>, job: Job): void {
  const { question, second, elimination, form, power } = request;
  const recording = lastRecording([question, second, elimination], () => record(request));
  const { steps, stop, variable, opening } = recording;
  const index = indexOf(recording, request);
  const findings = recording.findings.filter(({ step }) => step <= index);
  const shown = membersInForm(recording, form, findings.filter(({ isMember }) => isMember).length);

  // Where a method stops, one more step says why, with the matrix as it was left.
  const current = steps[Math.min(index, steps.length - 1)];
  const reasonToStop = index === steps.length ? stop : undefined;
  const { action, rows, active } = current;
  const columns = Math.max(...steps[0].rows.map(({ length }) => length));
  const isShownAsFound = (i: number) => isSame(findings[i].polynomial, shown[i]);
  const view: StepView = {
    index,
    count: steps.length + (stop ? 1 : 0),
    cells: toMatrix(INTEGERS, rows, columns).map((row) => row.map((c) => abbreviate(c, CELL_DIGITS))),
    active,
    ...(reasonToStop ? {} : marksOf(current, columns)),
    sentence: reasonToStop ?? stepSentence(current, { variable, opening, isShownAsFound }),
    isStop: reasonToStop !== undefined,
    members: findings.map((finding, i) => findingFormula(finding, i, shown[i], variable)),
    minor: action.kind === 'minors' ? minorView(recording, action, power) : undefined,
  };
  job.emit({ kind: 'step', view });
}
