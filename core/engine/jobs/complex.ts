// The Complex tab: all roots in the plane, the counts on each side of a boundary, and the stable values of a parameter.
import type { Analysis } from '../../analysis/analysis';
import { pairsOf, realRootsOf, stabilityOf } from '../../analysis/complex';
import { parseFamily } from '../../analysis/family';
import { gainsOf } from '../../analysis/gains';
import { refuseInequality } from '../../analysis/posed';
import type { Question } from '../../analysis/question';
import { imaginaryPart, realPart } from '../../complex/roots/point';
import { bothConjugates } from '../../complex/roots/quadratic-pairs';
import type { Region } from '../../complex/stability/regions';
import { verdictOf } from '../../complex/stability/stability';
import { rootPaths } from '../../family/stability/root-paths';
import * as D from '../../number/dyadic';
import * as Q from '../../number/rational';
import { trackOf } from '../../plot/gain-track';
import { pointAt } from '../../plot/view';
import type { Root } from '../../roots/solve';
import type { NamedPair } from '../../write/nonreal';
import { reasonFor } from '../../write/stability';
import { gainWorking, stabilityWorking } from '../../write/stability-working';
import { analysisOf } from '../analyses';
import type { Job } from '../job';
import type { PlanePoint, RegionView } from '../protocol/complex-views';
import type { RequestOf } from '../protocol/requests';
import { writtenForm } from './written-form';

/** A frame around a larger root would overflow in doubles. */
const LARGEST_DRAWN = 1e290;
const DOUBLE_BITS = 53;

function equationOf(question: Question): Analysis {
  const analysis = analysisOf(question);
  refuseInequality(analysis.posed, 'Type = to see where its two sides are equal.');
  return analysis;
}

function pointsOfPair({ disc, multiplicity }: NamedPair, pair: number): PlanePoint[] {
  const x = D.toNumber(realPart(disc.centre));
  const y = D.toNumber(imaginaryPart(disc.centre));
  return [y, -y].map((height) => ({ x, y: height, multiplicity, pair }));
}

function pointOfRoot({ value, multiplicity }: Root): PlanePoint {
  value.refineRelative(DOUBLE_BITS);
  return { x: Q.toNumber(value.estimate), y: 0, multiplicity, pair: null };
}

/** Sends every root for the picture, and the non-real ones for the list. */
export function plane({ question, digits }: RequestOf<'plane'>, job: Job): void {
  const analysis = equationOf(question);
  const named = pairsOf(analysis, { digits, effort: 'quick' }, job.progress);
  const pairs = named.map(({ re, im, multiplicity, form }) => {
    return { re, im, multiplicity, form: form && writtenForm(bothConjugates(form)) };
  });
  const all = [...realRootsOf(analysis).map(pointOfRoot), ...named.flatMap(pointsOfPair)];
  const points = all.filter(({ x, y }) => Math.hypot(x, y) < LARGEST_DRAWN);
  const { variable } = analysis.polynomial.reading;
  job.emit({ kind: 'plane', view: { variable, pairs, points, undrawn: all.length - points.length } });
}

/** Sends both verdicts, each with its counts and its working. */
export function stability({ question, form }: RequestOf<'stability'>, job: Job): void {
  const analysis = equationOf(question);
  const counted = stabilityOf(analysis, job.progress);
  function viewOf(region: Region): RegionView {
    const sides = counted[region];
    return {
      verdict: verdictOf(sides),
      reason: reasonFor(sides, region),
      counts: { stable: sides.stable, on: sides.on, unstable: sides.unstable },
      working: stabilityWorking(counted, region, analysis.polynomial.reading.variable, form),
    };
  }
  job.emit({ kind: 'stability', view: { halfPlane: viewOf('halfPlane'), unitCircle: viewOf('unitCircle') } });
}

/** Sends the stable values of a parameter with the slider's track, and then the roots' paths along that track. */
export function gains({ text, options, parameter, region }: RequestOf<'gains'>, job: Job): void {
  const family = parseFamily(text, options, parameter);
  const found = gainsOf(family, region, job.progress);
  const track = trackOf(found);
  const working = gainWorking(found.conditions, region, family.parameter);
  job.emit({ kind: 'gains', view: { region, statement: found.statement, track, working } });

  const valueAt = (at: number) => Q.toNumber(pointAt(track.view, at));
  const paths = rootPaths(family.p, valueAt(track.view.min), valueAt(track.view.max));
  job.emit({ kind: 'paths', paths: paths.map((path) => path.map(({ re, im }) => ({ x: re, y: im }))) });
}
