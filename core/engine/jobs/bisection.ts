// The Bisection tab: a record of the engine's own bisection, sent one step at a time.
import { InputError } from '../../errors';
import { exactText } from '../../number/decimal';
import * as D from '../../number/dyadic';
import * as Q from '../../number/rational';

import { degree } from '../../polynomial/polynomial';
import { squareFreePart } from '../../polynomial/square-free';
import { searchInterval } from '../../roots/bounds';
import { viewOf } from '../../plot/view';
import { countWithEnds } from '../../roots/range';
import { bisect, rootsBetween, type Probe } from '../../roots/sturm/bisection';
import { sturmChain, UNLIMITED } from '../../roots/sturm/chain';
import { bisectionSentence } from '../../write/bisection';
import { lastOnly, type Job } from '../job';
import { checkSmall, parseQuestion } from '../../analysis/problem';
import type { Question } from '../../analysis/question';
import type { RequestOf } from '../protocol/requests';

/** An interval of the tree. It appears at step `born`, and is split at step `split`. */
interface Node {
  readonly ends: readonly [Probe, Probe];
  readonly parent?: Node;
  readonly depth: number;
  readonly born: number;
  split?: number;
}

/** The number line shows an interval at most 2^this times as wide as the one that is split. */
const WIDER_BITS = 3;

function record(question: Question, job: Job) {
  const { p, range } = parseQuestion(question);
  checkSmall(p, 200, 300, 'This bisection would be too long to follow. The tab shows');
  const simple = squareFreePart(p);
  const search = degree(simple) > 0 && searchInterval(simple, range);
  const chain = search && sturmChain(simple, UNLIMITED, job.progress);
  if (!chain)
    throw new InputError(
      'There is nothing to bisect: the signs of the coefficients already leave no room for a root here.',
    );

  const [lower, upper] = [search.lower, search.upper].map((x) => ({ x, ...chain.at(x) }));
  const nodes: Node[] = [{ ends: [lower, upper], depth: 0, born: 0 }];
  const steps: { node: Node; probes: readonly Probe[]; isJump: boolean }[] = [
    { node: nodes[0], probes: [lower, upper], isJump: false },
  ];
  const found = bisect(chain, search, job.progress, (probes, isJump) => {
    const isSplit = ({ ends }: Node) => ends[0].x === probes[0].x && ends[1].x === probes.at(-1)?.x;
    const parent = nodes.findLast(isSplit) ?? nodes[0];
    parent.split = steps.length;
    for (let i = 1; i < probes.length; i++)
      nodes.push({ ends: [probes[i - 1], probes[i]], parent, depth: parent.depth + 1, born: steps.length });
    steps.push({ node: parent, probes, isJump });
  });
  const [a, b] = [chain.at(range.lower ?? '-inf'), chain.at(range.upper ?? 'inf')];
  const facts = {
    found: found.length,
    isReduced: simple.length < p.length,
    inRange: countWithEnds(a.changes - b.changes, range, a.isRoot, b.isRoot),
  };
  return { nodes, steps, facts };
}

const lastRecord = lastOnly<ReturnType<typeof record>>();
const widthOf = ({ ends }: Node): D.Dyadic => D.subtract(ends[1].x, ends[0].x);

export function bisection({ question, index: asked }: RequestOf<'bisection'>, job: Job): void {
  const { nodes, steps, facts } = lastRecord(question, () => record(question, job));
  const index = Math.min(asked, steps.length);
  const isLast = index === steps.length;
  const { node, probes, isJump } = steps[isLast ? 0 : index];
  let top = node;
  while (top.parent && D.log2(widthOf(top.parent)) - D.log2(widthOf(node)) <= WIDER_BITS) top = top.parent;

  const share = ({ x }: Probe) => D.toNumber(D.divide(D.subtract(x, top.ends[0].x), widthOf(top), 40));
  const branches = nodes
    .filter(
      ({ born, depth, ends }) => born <= index && depth >= top.depth && share(ends[0]) >= 0 && share(ends[1]) <= 1,
    )
    .map(({ ends, depth, born, split = Infinity }) => ({
      from: share(ends[0]),
      to: share(ends[1]),
      depth: depth - top.depth,
      roots: rootsBetween(...ends),
      text: `(${ends.map(({ x }) => exactText(D.toRational(x))).join(', ')})`,
      isNew: born === index,
      isSplit: split <= index,
    }))
    .filter(({ from, to, isNew }) => isNew || to - from > 1 / 200);
  const points = probes.map((probe) => ({
    at: share(probe),
    exact: Q.toText(D.toRational(probe.x)),
    text: exactText(D.toRational(probe.x)),
    changes: probe.changes,
    isRoot: probe.isRoot,
  }));
  const hits = steps.slice(1, index + 1).flatMap((step) => step.probes.slice(1, -1).filter(({ isRoot }) => isRoot));
  const [from, to] = top.ends.map(({ x }) => D.toRational(x));
  const margin = Q.divide(Q.subtract(to, from), Q.from(20n));
  const kind = isLast ? 'end' : index === 0 ? 'start' : isJump ? 'jump' : 'split';
  job.emit({
    kind: 'bisection',
    view: {
      index,
      count: steps.length + 1,
      sentence: bisectionSentence(kind, points, facts),
      branches,
      points,
      hits: hits
        .map((probe) => ({ at: share(probe), text: exactText(D.toRational(probe.x)) }))
        .filter(({ at }) => at >= 0 && at <= 1),
      isZoomed: top.depth > 0,
      frame: viewOf(Q.subtract(from, margin), Q.add(to, margin)),
    },
  });
}
