import type { Analysis } from '../../analysis/analysis';
import { frameAll, frameCluster, frameRoot, isQuickToSolve, steadied } from '../../plot/frame';
import { samplePlot } from '../../plot/samples';
import { settled, type View } from '../../plot/view';
import { Evaluator } from '../../roots/evaluator';
import { REAL_LINE } from '../../roots/range';
import { findRoots } from '../../roots/solve';
import { analysisOf } from '../analyses';
import type { Job } from '../job';
import type { RequestOf } from '../protocol/requests';

/** The curve meets the axis outside the range too. Those roots are found where that is quick. */
function curveOf(analysis: Analysis) {
  const { p, denominator, range } = analysis.problem;
  const { roots } = analysis.roots();
  const isRestricted = range.lower !== null || range.upper !== null;
  const zeros = isRestricted && isQuickToSolve(p) ? findRoots(p, REAL_LINE, 'auto').roots : roots;
  return { evaluator: new Evaluator(p), denominator, range, roots, zeros };
}

function frameOf(analysis: Analysis, show: RequestOf<'plot'>['show']): View {
  const { p, range } = analysis.problem;
  const { roots } = analysis.roots();
  if (typeof show === 'number' && show < roots.length) return frameRoot(roots, show);
  if (typeof show === 'object') {
    if ('origin' in show) return settled(show);
    if ('unless' in show) return steadied(show.unless, frameAll(p, range, roots), roots);
    const [first, last] = show;
    if (first < last && last < roots.length) return frameCluster(roots, first, last);
  }
  return frameAll(p, range, roots);
}

/** Sends the curve, in the frame that the request asks for. */
export function plot({ question, show, scale }: RequestOf<'plot'>, job: Job): void {
  const analysis = analysisOf(question);
  analysis.roots(job.progress);
  job.emit({ kind: 'plot', plot: samplePlot(analysis.part(curveOf), frameOf(analysis, show), scale) });
}
