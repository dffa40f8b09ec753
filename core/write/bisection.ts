import { counted } from './counted';

export interface BisectionPoint {
  readonly text: string;
  readonly changes: number;
  readonly isRoot: boolean;
}

interface Facts {
  readonly found: number;
  readonly inRange: number;
  /** Whether repeated factors were divided out first. */
  readonly isReduced: boolean;
}

/** Longer numbers than this would drown the sentence. */
export const areShort = (points: readonly BisectionPoint[]): boolean => points.every(({ text }) => text.length <= 12);

function countsOf(points: readonly BisectionPoint[]): string {
  const parts = [['it'], ['the left part', 'the right part'], ['the left part', 'the middle', 'the right part']][
    points.length - 2
  ];
  const clauses = points.slice(1).map((b, i) => {
    const [a, count] = [points[i], points[i].changes - b.changes - Number(b.isRoot)];
    const name = areShort(points) ? `(${a.text}, ${b.text})` : parts[i];
    return `${name} holds ${a.changes} - ${b.changes}${b.isRoot ? ' - 1' : ''} = ${counted(count, 'root')}`;
  });
  return clauses.join(', and ');
}

/** What one step of a bisection did. The points run from one end of the interval to the other. */
export function bisectionSentence(
  kind: 'start' | 'split' | 'jump' | 'end',
  points: readonly BisectionPoint[],
  { found, inRange, isReduced }: Facts,
): string {
  const { text, changes, isRoot } = points[1];
  switch (kind) {
    case 'start':
      return `${isReduced ? 'Each repeated factor is kept just once. ' : ''}The search starts from an interval that covers every root ${found > inRange ? 'in the range, and a little more' : 'that is asked for'}: ${countsOf(points)}.`;
    case 'split':
      return `The cut${areShort(points) ? ` at ${text}` : ''} ${isRoot ? 'is itself a root, with' : 'has'} V = ${changes}. So ${countsOf(points)}.`;
    case 'jump':
      return `Halving fails to part these roots, so Newton’s method guesses where to cut: ${countsOf(points)}.`;
    case 'end':
      return found === 0
        ? 'V does not drop, so there is no root to isolate.'
        : `No interval holds more than one root, so the search ends with ${counted(found, 'root')}${found > inRange ? `, of which the range has ${inRange}` : ''}.`;
  }
}
