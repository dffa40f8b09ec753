import { counted } from './counted';

export interface BisectionPoint {
  readonly text: string;
  readonly changes: number;
  readonly isRoot: boolean;
}

export type BisectionStepKind = 'start' | 'split' | 'jump' | 'end';

export interface BisectionFacts {
  /** The ends of each interval that was found. Equal ends are a root. */
  readonly found: readonly { readonly lower: string; readonly upper: string }[];
  /** How many of those roots lie in the range. */
  readonly inRange: number;
  readonly hasRepeatedFactor: boolean;
  /** Whether this bisection gave the answer, or only shows how Sturm's theorem would give it. */
  readonly isProof: boolean;
}

/** Longer numbers, or more intervals, would drown the sentence. */
const MOST_CHARACTERS = 12;
const MOST_LISTED = 6;

const isShort = (text: string): boolean => text.length <= MOST_CHARACTERS;

/** Tells whether the points are short enough to be named in a sentence or a label. */
export const areShort = (points: readonly BisectionPoint[]): boolean => points.every(({ text }) => isShort(text));

const PART_NAMES = [['it'], ['the left part', 'the right part'], ['the left part', 'the middle', 'the right part']];

function countsOf(points: readonly BisectionPoint[]): string {
  const clauses = points.slice(1).map((b, i) => {
    const a = points[i];
    const count = a.changes - b.changes - Number(b.isRoot);
    const name = areShort(points) ? `(${a.text}, ${b.text})` : PART_NAMES[points.length - 2][i];
    return `${name} holds ${a.changes} - ${b.changes}${b.isRoot ? ' - 1' : ''} = ${counted(count, 'root')}`;
  });
  return clauses.join(', and ');
}

function startSentence(points: readonly BisectionPoint[], facts: BisectionFacts): string {
  const covered = facts.found.length > facts.inRange ? 'in the range, and a little more' : 'that is asked for';
  const sentences = [
    facts.isProof ? '' : 'At this size a faster way gave the answer; these steps reach it again.',
    facts.hasRepeatedFactor ? 'Each repeated root counts once.' : '',
    `The search starts from an interval that covers every root ${covered}: ${countsOf(points)}.`,
  ];
  return sentences.filter(Boolean).join(' ');
}

function splitSentence(points: readonly BisectionPoint[]): string {
  const { text, changes, isRoot } = points[1];
  const cut = areShort(points) ? `The cut at ${text}` : 'The cut';
  return `${cut} ${isRoot ? 'is itself a root, with' : 'has'} V = ${changes}. So ${countsOf(points)}.`;
}

function endSentence({ found, inRange }: BisectionFacts): string {
  if (found.length === 0) return 'V does not drop, so there is no root to isolate.';
  const ending = `No interval holds more than one root, so the search ends with ${counted(found.length, 'root')}`;
  const share = found.length > inRange ? `, of which the range has ${inRange}` : '';
  const fits = found.length <= MOST_LISTED && found.every(({ lower, upper }) => isShort(lower) && isShort(upper));
  if (!fits) return `${ending}${share}.`;
  const places = found.map(({ lower, upper }) => (lower === upper ? `at ${lower}` : `in (${lower}, ${upper})`));
  return `${ending}${share}. It found ${places.map((place) => `one ${place}`).join(', ')}.`;
}

/** Says what one step of a bisection did. The points run from one end of the interval to the other. */
export function bisectionSentence(
  kind: BisectionStepKind,
  points: readonly BisectionPoint[],
  facts: BisectionFacts,
): string {
  switch (kind) {
    case 'start':
      return startSentence(points, facts);
    case 'split':
      return splitSentence(points);
    case 'jump':
      return `Halving fails to part these roots, so Newton’s method guesses where to cut: ${countsOf(points)}.`;
    case 'end':
      return endSentence(facts);
  }
}
