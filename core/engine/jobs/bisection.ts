// The Bisection tab: the bisection that isolated the roots, sent one step at a time.
import { checkSmall } from '../../analysis/problem';
import type { Question } from '../../analysis/question';
import { InputError } from '../../errors';
import { exactText } from '../../number/decimal';
import * as D from '../../number/dyadic';
import * as Q from '../../number/rational';
import { viewOf, type View } from '../../plot/view';
import { leading } from '../../polynomial/polynomial';
import { squareFreePart } from '../../polynomial/square-free';
import { rootsBetween, type Bisection, type Probe } from '../../roots/sturm/bisection';
import { bisectionSentence, type BisectionFacts, type BisectionStepKind } from '../../write/bisection';
import { analysisOf } from '../analyses';
import { lastOnly, type Job } from '../job';
import type { RequestOf } from '../protocol/requests';
import type { BisectionView } from '../protocol/views';

/** An interval of the tree. It appears at step `born`, and is split at step `split`. */
interface Node {
  readonly lower: Probe;
  readonly upper: Probe;
  readonly parent?: Node;
  readonly depth: number;
  readonly born: number;
  split?: number;
}

interface Step {
  readonly kind: BisectionStepKind;
  readonly node: Node;
  readonly probes: readonly Probe[];
}

/** The number line shows an interval at most 2^this times as wide as the one that is split. */
const WIDER_BITS = 3;
/** An older interval that takes less of the number line than this is not drawn. */
const LEAST_SHARE = 1 / 200;
/** The largest polynomial whose bisection is shown. */
const MOST_DEGREE = 200;
const MOST_DIGITS = 300;

const textOf = (x: D.Dyadic): string => exactText(D.toRational(x));
const fractionOf = (x: D.Dyadic): string => Q.toText(D.toRational(x));
const widthOf = ({ lower, upper }: Node): D.Dyadic => D.subtract(upper.x, lower.x);

/** The outermost ends of the intervals that were found, or those of the first interval if they span nothing. */
function endsOfFound({ start, splits, found }: Bisection): readonly Probe[] {
  const probes = [...start, ...splits.flatMap((split) => split.probes)];
  const lower = probes.find(({ x }) => x === found.at(0)?.lower);
  const upper = probes.find(({ x }) => x === found.at(-1)?.upper);
  return lower && upper && lower !== upper ? [lower, upper] : start;
}

function treeOf(record: Bisection): { nodes: Node[]; steps: Step[] } {
  const whole: Node = { lower: record.start[0], upper: record.start[1], depth: 0, born: 0 };
  const nodes = [whole];
  const steps: Step[] = [{ kind: 'start', node: whole, probes: record.start }];
  for (const { probes, isJump } of record.splits) {
    const parent = nodes.findLast(({ lower, upper }) => lower === probes[0] && upper === leading(probes)) ?? whole;
    parent.split = steps.length;
    for (let i = 1; i < probes.length; i++)
      nodes.push({ lower: probes[i - 1], upper: probes[i], parent, depth: parent.depth + 1, born: steps.length });
    steps.push({ kind: isJump ? 'jump' : 'split', node: parent, probes });
  }
  steps.push({ kind: 'end', node: whole, probes: endsOfFound(record) });
  return { nodes, steps };
}

function prepare(question: Question, job: Job) {
  const { solution } = analysisOf(question);
  const { p } = solution;
  checkSmall(p, MOST_DEGREE, MOST_DIGITS, 'This bisection would be too long to follow. The tab shows');
  const record = solution.bisection(job.progress);
  if (!record)
    throw new InputError(
      'There is nothing to bisect: the signs of the coefficients already leave no room for a root here.',
    );
  const facts: BisectionFacts = {
    found: record.found.map(({ lower, upper }) => ({ lower: textOf(lower), upper: textOf(upper) })),
    inRange: solution.count().distinct,
    hasRepeatedFactor: squareFreePart(p).length < p.length,
    isProof: solution.isByMembers,
  };
  return { ...treeOf(record), found: record.found, facts };
}

const lastPrepared = lastOnly<ReturnType<typeof prepare>>();

/** The interval that fills the number line while `node` is split. */
function widestAround(node: Node): Node {
  let widest = node;
  while (widest.parent && D.log2(widthOf(widest.parent)) - D.log2(widthOf(node)) <= WIDER_BITS) widest = widest.parent;
  return widest;
}

/** Where x lies on the number line, which runs from 0 to 1. */
const shareOf = (x: D.Dyadic, line: Node): number =>
  D.toNumber(D.divide(D.subtract(x, line.lower.x), widthOf(line), 40));

function branchesAt(index: number, nodes: readonly Node[], line: Node): BisectionView['branches'] {
  return nodes
    .filter(({ born, depth }) => born <= index && depth >= line.depth)
    .map(({ lower, upper, depth, born, split = Infinity }) => ({
      from: shareOf(lower.x, line),
      to: shareOf(upper.x, line),
      depth: depth - line.depth,
      roots: rootsBetween(lower, upper),
      text: `(${textOf(lower.x)}, ${textOf(upper.x)})`,
      isNew: born === index,
      isSplit: split <= index,
    }))
    .filter(({ from, to, isNew }) => from >= 0 && to <= 1 && (isNew || to - from > LEAST_SHARE));
}

function frameAround(lower: Probe, upper: Probe): View {
  const from = D.toRational(lower.x);
  const to = D.toRational(upper.x);
  const margin = Q.divide(Q.subtract(to, from), Q.from(20n));
  return viewOf(Q.subtract(from, margin), Q.add(to, margin));
}

/** Sends one step of the bisection. An index past the end gives the last step, which shows the intervals found. */
export function bisection({ question, index: asked }: RequestOf<'bisection'>, job: Job): void {
  const { nodes, steps, found, facts } = lastPrepared(question, () => prepare(question, job));
  const index = Math.min(asked, steps.length - 1);
  const { kind, node, probes } = steps[index];
  const line = widestAround(node);
  const points = probes.map(({ x, changes, isRoot }) => ({
    at: shareOf(x, line),
    exact: fractionOf(x),
    text: textOf(x),
    changes,
    isRoot,
  }));
  const cuts = steps.slice(0, index + 1).flatMap((step) => step.probes.slice(1, -1));
  const hits = cuts
    .filter(({ isRoot }) => isRoot)
    .map(({ x }) => ({ at: shareOf(x, line), text: textOf(x) }))
    .filter(({ at }) => at >= 0 && at <= 1);
  const isEnd = kind === 'end';
  job.emit({
    kind: 'bisection',
    view: {
      index,
      count: steps.length,
      sentence: bisectionSentence(kind, points, facts),
      branches: branchesAt(index, nodes, line),
      points,
      hits,
      found: isEnd ? found.map(({ lower, upper }) => ({ lower: fractionOf(lower), upper: fractionOf(upper) })) : [],
      isZoomed: line.depth > 0,
      frame: isEnd ? frameAround(probes[0], probes[1]) : frameAround(line.lower, line.upper),
    },
  });
}
