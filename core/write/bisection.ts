import { counted } from './counted';

export interface BisectionPoint {
  readonly text: string;
  readonly changes: number;
  readonly isRoot: boolean;
}

interface Facts {
  readonly found: number;
  /** Whether repeated factors were divided out first. */
  readonly isReduced: boolean;
  readonly hasRange: boolean;
}

function countIn(a: BisectionPoint, b: BisectionPoint): string {
  const count = a.changes - b.changes - Number(b.isRoot);
  return `(${a.text}, ${b.text}) holds ${a.changes} - ${b.changes}${b.isRoot ? ' - 1' : ''} = ${counted(count, 'root')}`;
}

/** What one step of a bisection did. The points run from one end of the interval to the other. */
export function bisectionSentence(
  kind: 'start' | 'split' | 'jump' | 'end',
  points: readonly BisectionPoint[],
  { found, isReduced, hasRange }: Facts,
): string {
  const counts = points
    .slice(1)
    .map((b, i) => countIn(points[i], b))
    .join(', and ');
  const inner = points.slice(1, -1);
  const cuts = inner
    .map(({ text, changes, isRoot }) => `${text}${isRoot ? ' is itself a root, with' : ' has'} V = ${changes}`)
    .join(' and ');
  switch (kind) {
    case 'start':
      return `${isReduced ? 'Each repeated factor is kept just once. ' : ''}${
        hasRange
          ? 'An interval with short ends covers every root in the range'
          : 'A bound from the coefficients encloses every root'
      }: ${counts}.`;
    case 'split':
      return `The cut at ${cuts}. So ${counts}.`;
    case 'jump':
      return `Halving fails to part these roots, so Newton’s method guesses where they lie: ${cuts}. So ${counts}.`;
    case 'end':
      return found === 0
        ? 'V does not drop, so there is no root to isolate.'
        : `No interval holds more than one root, so the search ends with ${found}. The list of roots narrows each interval to round ends${
            hasRange ? ', and leaves out a root that is not in the range' : ''
          }.`;
  }
}
