// The graph: the curve in a frame, the point under the pointer, and what the Signs tab draws with the curve.
import type { Analysis } from '../../analysis/analysis';
import { curveOf } from '../../analysis/curve';
import { checkSmall } from '../../analysis/problem';
import { InputError } from '../../errors';
import type { Curve } from '../../plot/curve';
import { frameAll, frameCluster, frameRoot, steadied } from '../../plot/frame';
import { traceAt, traceLandmark } from '../../plot/landmarks';
import { signPatternOf, signStrip, staircase } from '../../plot/overlay';
import { samplePlot } from '../../plot/samples';
import { settled, type View } from '../../plot/view';
import { degree, primitivePart } from '../../polynomial/polynomial';
import { analysisOf } from '../analyses';
import type { Job } from '../job';
import type { RequestOf } from '../protocol/requests';

/** No graph has room for more strips than this. */
const MOST_STRIPS = 12;
/** The largest polynomial whose members are drawn. */
const MOST_DEGREE = 60;
const MOST_DIGITS = 100;

function frameOf(curve: Curve, show: RequestOf<'plot'>['show']): View {
  const { roots } = curve;
  if (typeof show === 'number' && show < roots.length) return frameRoot(roots, show);
  if (typeof show === 'object') {
    if ('origin' in show) return settled(show);
    if ('unless' in show) return steadied(show.unless, frameAll(curve), roots);
    const [first, last] = show;
    if (first < last && last < roots.length) return frameCluster(roots, first, last);
  }
  return frameAll(curve);
}

/** Sends the curve, in the frame that the request asks for. */
export function plot({ question, show, scale, vertical }: RequestOf<'plot'>, job: Job): void {
  const analysis = analysisOf(question);
  if (analysis.posed.reading.coefficients.length > 0) analysis.roots(job.progress);
  const curve = analysis.part(curveOf);
  job.emit({ kind: 'plot', plot: samplePlot(curve, frameOf(curve, show), vertical ?? scale) });
}

/** Sends one point of the curve with its coordinates. */
export function trace({ question, view, at, isLandmark }: RequestOf<'trace'>, job: Job): void {
  const curve = analysisOf(question).part(curveOf);
  const point = isLandmark ? traceLandmark(curve, view, at) : traceAt(curve, view, at);
  job.emit({ kind: 'trace', point });
}

function membersOf(analysis: Analysis) {
  const { p } = analysis.polynomial;
  checkSmall(p, MOST_DEGREE, MOST_DIGITS, 'These members would be too large to draw. The graph shows');
  if (degree(p) < 1) throw new InputError('A constant has no sequence to draw.');
  const members = [...analysis.integerMembers()].map(primitivePart);
  return { members, patterns: members.slice(0, MOST_STRIPS).map(signPatternOf) };
}

/** Sends the signs of the members across the view, and the staircase of V. */
export function overlay({ question, view }: RequestOf<'overlay'>, job: Job): void {
  const { members, patterns } = analysisOf(question).part(membersOf);
  const strips = patterns.map((pattern) => signStrip(pattern, view));
  const steps = staircase(members, patterns[0].roots, view);
  job.emit({ kind: 'overlay', overlay: { view, strips, memberCount: members.length, steps } });
}
