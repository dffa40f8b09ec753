import { isTurnOrIntercept } from './markers';
import type { Scene } from './scene';

/** One entry of the graph's legend. `colour` is a name in the palette. */
export interface Key {
  readonly shape: 'line' | 'dashes' | 'dot' | 'ring' | 'patch';
  readonly colour: 'curve' | 'root' | 'muted' | 'band' | 'outside' | 'focus' | 'positive' | 'text';
  readonly text: string;
}

/** What the marks of this scene mean, besides the curve. Only those that it has are listed. */
export function legendOf({ plot, members, staircase, cuts, found }: Scene): Key[] {
  const isBisecting = cuts.length > 0 && found.length === 0;
  const hasBands = !isBisecting && !plot.solution && plot.roots.some(({ lower, upper }) => lower < upper);
  const showsTurns = cuts.length === 0 && !staircase && plot.landmarks.some(isTurnOrIntercept);
  const hasHoles = plot.landmarks.some(({ kinds }) => kinds[0] === 'hole');
  const solution = plot.solution ?? [];
  const hasOpenEnd = solution.some(
    ({ lower, upper, lowerOpen, upperOpen }) => (lowerOpen && lower > -Infinity) || (upperOpen && upper < Infinity),
  );
  const hasOutside = plot.range[0] > plot.view.min || plot.range[1] < plot.view.max;
  const keys: (Key | false)[] = [
    solution.length > 0 && { shape: 'line', colour: 'root', text: 'solution' },
    hasOpenEnd && { shape: 'ring', colour: 'root', text: 'end left out' },
    plot.companions.length > 0 && { shape: 'dashes', colour: 'curve', text: 'next comparison' },
    plot.poles.length > 0 && { shape: 'dashes', colour: 'muted', text: 'pole' },
    hasHoles && { shape: 'ring', colour: 'curve', text: 'hole' },
    !plot.solution && plot.roots.length > 0 && { shape: 'dot', colour: 'root', text: 'root' },
    hasBands && { shape: 'patch', colour: 'band', text: 'interval with exactly one root' },
    isBisecting && { shape: 'patch', colour: 'focus', text: 'this step’s interval' },
    showsTurns && { shape: 'dot', colour: 'muted', text: 'turning point or intercept' },
    hasOutside && { shape: 'patch', colour: 'outside', text: 'outside the range' },
    staircase !== undefined && { shape: 'line', colour: 'text', text: 'sign changes V' },
    members !== undefined && { shape: 'patch', colour: 'positive', text: 'strips: the sign of each member' },
  ];
  return keys.filter((key) => key !== false);
}
