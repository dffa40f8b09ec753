// Practice and the handouts.
import { drawExercise } from '../../lesson/draw';
import { ownExercise, type Exercise } from '../../lesson/exercise';
import { mark } from '../../lesson/mark';
import { workedSolution } from '../../lesson/solution';
import { answerKey, worksheet } from '../../lesson/worksheet';
import type { Progress } from '../../progress';
import type { Handout } from '../../write/handout';
import { endTexts } from '../../write/intervals';
import { writePolynomial } from '../../write/polynomial';
import { lastOnly, type Job } from '../job';
import type { HandoutSource, RequestOf } from '../protocol/requests';

const lastExercise = lastOnly<Exercise>();

/** Marks a student's work on a drawn exercise or on their own. It fails for a question that is no exercise. */
export function practice({ source, work, asked, form }: RequestOf<'practice'>, job: Job): void {
  const make = () => (source.kind === 'own' ? ownExercise(source.question) : drawExercise(source.recipe));
  const exercise = lastExercise(source, make);
  const { members, range, reading } = exercise;
  const text = writePolynomial(reading?.coefficients ?? members[0], reading?.variable ?? 'x');
  job.emit({ kind: 'marked', marked: mark(exercise, work, asked, form), text, ends: endTexts(range) });
}

/** Makes a worked solution, a worksheet or its key. It throws an `InputError` for what cannot be one. */
export function handoutOf(source: HandoutSource, progress: Progress): Handout {
  switch (source.kind) {
    case 'solution':
      return workedSolution(source.question, source.form, progress);
    case 'worksheet':
      return worksheet(source.recipe, source.count, progress);
    case 'key':
      return answerKey(source.recipe, source.count, source.form, progress);
  }
}

/** Sends a handout for the window to typeset. */
export function handout({ source }: RequestOf<'handout'>, job: Job): void {
  job.emit({ kind: 'handout', handout: handoutOf(source, job.progress) });
}
