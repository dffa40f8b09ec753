// Goes through a student's work up to the first slip. What it returns holds no answer that they have not given or asked for.
import { InputError } from '../errors';
import * as Q from '../number/rational';
import { degree, leading, type RationalPolynomial } from '../polynomial/polynomial';
import { readExpression } from '../read/polynomial-text';
import { isSameName } from '../read/two-variables';
import { endsOf, signColumn, type SignColumn } from '../roots/sign-table';
import type { Form } from '../sequence/forms';
import { countText } from '../write/counted';
import type { Block } from '../write/handout';
import { latexPlace } from '../write/intervals';
import { nameOf, Writer } from './blocks';
import { taskOf } from './counting';
import type { Exercise } from './exercise';
import { countsHelp, derivativeHelp, remainderHelp, signsHelp, type Help } from './help';
import { NO_HELP, type Asked, type Work } from './recipe';
import { changesSlip, countSlip, derivativeSlip, remainderSlip, signSlip, type Slip } from './slips';

/** Sentences have LaTeX between dollar signs, and the rest is LaTeX. */
export interface Marked {
  readonly task: string;
  readonly ends: readonly string[];
  /** p and the members that were accepted, as the student scaled them. A zero that ends the sequence is among them. */
  readonly members: readonly string[];
  /** How many of those have a row in the table of signs. */
  readonly rows: number;
  readonly stage: 'member' | 'signs' | 'counts' | 'done';
  /** Names the step that the student is at, such as `member 2` or `signs`. */
  readonly step: string;
  readonly prompt: string;
  readonly slip: Slip | null;
  /** Those that were asked for. */
  readonly hints: readonly string[];
  readonly hasMoreHints: boolean;
  /** This step worked out, if that was asked for. */
  readonly shown: readonly Block[];
}

/** The step at which the work stops. */
interface Stop extends Pick<Marked, 'stage' | 'prompt' | 'slip'> {
  readonly help?: Help;
}

const ANY_MULTIPLE = 'Any positive multiple is right.';

function readMember(text: string, variable: string): RationalPolynomial | Slip {
  try {
    // Only the value is wanted from `f2 = …` or `p'(x) = …`.
    const reading = readExpression(text.slice(text.lastIndexOf('=') + 1));
    const hasOtherLetter = degree(reading.coefficients) > 0 && !isSameName(reading.variable, variable);
    if (hasOtherLetter) throw new InputError(`Write it in the variable ${variable}.`);
    return reading.coefficients;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A dollar sign that the message quotes must not start a formula.
    return { name: 'This cannot be read', message: error.message.replaceAll('$', '＄') };
  }
}

function askForMember(
  { members }: Exercise,
  writer: Writer,
  form: Form,
  accepted: readonly RationalPolynomial[],
): Stop {
  const index = accepted.length;
  if (index === 1) {
    const help = derivativeHelp(writer, form, members[0], accepted[0]);
    return { stage: 'member', prompt: `Enter the derivative $f_1 = f_0'$. ${ANY_MULTIPLE}`, slip: null, help };
  }
  const division = `$${nameOf(index - 2)}$ divided by $${nameOf(index - 1)}$`;
  const prompt = `Enter $${nameOf(index)}$: the negated remainder of ${division}, or 0 if there is none. ${ANY_MULTIPLE}`;
  return { stage: 'member', prompt, slip: null, help: remainderHelp(writer, form, members[0], accepted) };
}

/** Adds each right member to `accepted`, and gives null once the sequence is complete. */
function markMembers(
  exercise: Exercise,
  writer: Writer,
  form: Form,
  work: Work,
  accepted: RationalPolynomial[],
): Stop | null {
  const stop = (slip: Slip | null) => ({ ...askForMember(exercise, writer, form, accepted), slip });
  while (degree(leading(accepted)) > 0) {
    const index = accepted.length;
    if (work.members.length < index) return stop(null);
    const typed = readMember(work.members[index - 1], writer.variable);
    if ('name' in typed) return stop(typed);
    const slip =
      index === 1
        ? derivativeSlip(typed, exercise.members[1], writer.variable)
        : remainderSlip(typed, accepted.slice(-2), exercise.members[index] ?? [], writer.variable);
    if (slip) return stop(slip);
    accepted.push(typed);
  }
  return null;
}

function markSigns({ signs }: Work, columns: readonly SignColumn[], help: Help): Stop | null {
  const prompt = 'The sequence is complete. Give the sign of each member at both ends.';
  if (!signs) return { stage: 'signs', prompt, slip: null, help };
  const slip = signSlip(signs[0], columns[0]) ?? signSlip(signs[1], columns[1]);
  return slip && { stage: 'signs', prompt, slip, help };
}

/** NaN for a text that is no whole number. */
const readInteger = (text: string): number => (/^\s*[-−]?\d+\s*$/.test(text) ? Number(text.replace('−', '-')) : NaN);

function countsSlip(counts: readonly string[], [lower, upper]: readonly SignColumn[]): Slip | null {
  const numbers = counts.map(readInteger);
  if (numbers.some(Number.isNaN))
    return { name: 'A number is missing', message: 'Fill in all three boxes with whole numbers.' };
  const [atLower, atUpper, roots] = numbers;
  return changesSlip(atLower, lower) ?? changesSlip(atUpper, upper) ?? countSlip(roots, lower.changes, upper.changes);
}

function markCounts({ counts }: Work, columns: readonly SignColumn[]): Stop {
  const slip = counts ? countsSlip(counts, columns) : null;
  if (!counts || slip) {
    const prompt = 'Count the sign changes $V$ in each column, and then the roots.';
    return { stage: 'counts', prompt, slip, help: countsHelp(columns) };
  }
  const [lower, upper] = columns.map(({ changes }) => changes);
  return { stage: 'done', prompt: `Correct: $${lower} - ${upper}$ gives ${countText(lower - upper)}.`, slip: null };
}

/**
 * Marks the work up to its first step that is missing or wrong, and adds the help that was `asked` for at that step.
 * Any positive multiple of a member is right, and one that is shown is in this `form`.
 */
export function mark(exercise: Exercise, work: Work, asked: Asked, form: Form): Marked {
  const { members, range, reading } = exercise;
  const writer = new Writer(reading?.variable ?? 'x', 'screen');
  const columns = endsOf(range).map((end) => signColumn(members, end));
  const accepted = [reading?.coefficients ?? members[0].map(Q.from)];

  const inSequence = markMembers(exercise, writer, form, work, accepted);
  const rows = accepted.filter(({ length }) => length > 0);
  const stop = inSequence ?? markSigns(work, columns, signsHelp(writer, rows, columns)) ?? markCounts(work, columns);
  const step = stop.stage === 'member' ? `member ${accepted.length}` : stop.stage;
  const wanted = asked.step === step ? asked : NO_HELP;
  const hints = stop.help?.hints ?? [];
  return {
    task: taskOf(accepted[0], range, writer.variable),
    ends: endsOf(range).map(latexPlace),
    members: accepted.map((f, i) => `${nameOf(i)} = ${writer.polynomial(f)}`),
    rows: rows.length,
    stage: stop.stage,
    step,
    prompt: stop.prompt,
    slip: stop.slip,
    hints: hints.slice(0, wanted.hints),
    hasMoreHints: wanted.hints < hints.length,
    shown: wanted.showsStep && stop.help ? stop.help.show() : [],
  };
}
