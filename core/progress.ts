/** Told how much of a long computation is done, from 0 to 1. It is called often, so it must be cheap. */
export type Progress = (fraction: number) => void;

/** Takes the progress of work that nobody is watching. */
export const unwatched: Progress = () => undefined;

/** Maps a part's own progress onto the stretch from `from` to `to` of the whole. */
export const stretch =
  (progress: Progress, from: number, to: number): Progress =>
  (fraction) =>
    progress(from + fraction * (to - from));

/** One of `count` parts of a computation that several processes share. `index` runs from 0. */
export interface Share {
  readonly index: number;
  readonly count: number;
}
