// What Practice remembers from one start to the next. It belongs to the student and to no document, so it is kept in
// the page's own storage, which the app and the HTML file both have.
import * as v from 'valibot';
import { Asked, NO_HELP, Recipe, Work } from '../../core/lesson/recipe';
import { ReadOptions } from '../../core/read/reading';

const KEY = 'sturm-lab practice';

/** What stands in the boxes, checked or not. */
const Draft = v.object({
  member: v.string(),
  signs: v.unwrap(Work.entries.signs),
  counts: v.unwrap(Work.entries.counts),
});

/** The work on one exercise. */
const Attempt = v.object({
  handedIn: Work,
  draft: Draft,
  asked: Asked,
  isSolved: v.boolean(),
});
export type Attempt = v.InferOutput<typeof Attempt>;

/** A student's own polynomial, and the ends of its range, as they were typed. */
const Own = v.object({ text: v.string(), options: ReadOptions, lower: v.string(), upper: v.string() });
export type Own = v.InferOutput<typeof Own>;

const Progress = v.object({
  kind: v.picklist(['drawn', 'own']),
  recipe: Recipe,
  own: Own,
  /** Each kind of exercise has its own, so that a look at the other loses nothing. */
  attempts: v.object({ drawn: Attempt, own: Attempt }),
  solved: v.pipe(v.number(), v.integer(), v.minValue(0)),
});
export type Progress = v.InferOutput<typeof Progress>;

export const blankAttempt = (): Attempt => ({
  handedIn: { members: [] },
  draft: { member: '', signs: [[], []], counts: ['', '', ''] },
  asked: NO_HELP,
  isSolved: false,
});

const firstProgress = (): Progress => ({
  kind: 'drawn',
  recipe: { degree: 3, roots: null, difficulty: 'easy', twist: 'none', seed: 1 },
  own: { text: '', options: {}, lower: '', upper: '' },
  attempts: { drawn: blankAttempt(), own: blankAttempt() },
  solved: 0,
});

/** Gives what was stored. Where nothing is, or it is damaged, or storage is turned off, Practice starts afresh. */
export function loadProgress(): Progress {
  try {
    return v.parse(Progress, JSON.parse(localStorage.getItem(KEY) ?? ''));
  } catch {
    return firstProgress();
  }
}

/** Stores the progress, and tells whether that worked. */
export function storeProgress(progress: Progress): boolean {
  try {
    localStorage.setItem(KEY, JSON.stringify(progress));
    return true;
  } catch {
    return false;
  }
}
