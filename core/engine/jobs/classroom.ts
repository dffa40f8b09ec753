import { drawExercise, drawExercises, handSequence, type Exercise } from '../../lesson/draw';
import { mark } from '../../lesson/mark';
import type { Progress } from '../../progress';
import type { Handout } from '../../write/handout';
import { writePolynomial } from '../../write/polynomial';
import { workedSolution, worksheet } from '../../lesson/solution';
import { endTexts } from '../../write/intervals';
import { lastOnly, type Job } from '../job';
import { checkSmall, parseQuestion } from '../../analysis/problem';
import type { HandoutSource, RequestOf } from '../protocol/requests';

const lastExercise = lastOnly<Exercise>();
const TWISTS = { none: '', gap: ', with a gap', repeated: ', with a repeated root' };

export function practice({ recipe, work, hints }: RequestOf<'practice'>, job: Job): void {
  const exercise = lastExercise(recipe, () => drawExercise(recipe));
  const text = writePolynomial(exercise.members[0], 'x');
  job.emit({ kind: 'marked', marked: mark(exercise, work, hints), text, ends: endTexts(exercise.range) });
}

export function handoutOf(source: HandoutSource, progress: Progress): Handout {
  if (source.kind === 'solution') {
    const { p, range, reading } = parseQuestion(source.question);
    checkSmall(p, 10, 10, 'This would not fit on a handout. A worked solution has');
    return workedSolution(reading.coefficients, handSequence(p), range, reading.variable);
  }
  const { degree, difficulty, twist, roots } = source.recipe;
  const recipe = `Degree ${degree}, ${difficulty}${TWISTS[twist]}; real roots: ${roots ?? 'any number'}.`;
  return worksheet(drawExercises(source.recipe, source.count, progress), recipe, source.kind === 'key');
}

export function handout({ source }: RequestOf<'handout'>, job: Job): void {
  job.emit({ kind: 'handout', handout: handoutOf(source, job.progress) });
}
