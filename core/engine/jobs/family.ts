import { analyseFamily } from '../../analysis/family-analysis';
import { boundsOf } from '../../family/bounds';
import { branchesOf } from '../../plot/family-branches';
import { frameCases, stopsOf } from '../../plot/family-picture';
import { originText, placer } from '../../plot/view';
import { degree } from '../../polynomial/polynomial';
import { stretch } from '../../progress';
import { rangeOf } from '../../write/case-runs';
import { previewBivariate, writePolynomial } from '../../write/polynomial';
import type { Job } from '../job';
import type { RequestOf } from '../protocol/requests';

const LONGEST_BOUNDARY = 90;

/** Sends a family's cases, and then the paths of its roots. */
export function family(request: RequestOf<'family'>, job: Job): void {
  const analysis = analyseFamily(request);
  const { variable, parameter } = analysis.family;
  const cases = analysis.cases(stretch(job.progress, 0, 0.8));
  const labels = analysis.labels();
  const view = frameCases(cases);
  const place = placer(view);
  const typed = labels.map((label) => label.typed);
  const stops = stopsOf(cases, typed, view);
  const boundary = writePolynomial(cases.boundary, parameter, 'latex');
  job.emit({
    kind: 'family',
    family: {
      variable,
      parameter,
      range: rangeOf(cases),
      statement: analysis.statement(),
      boundary: { degree: degree(cases.boundary), latex: boundary.length <= LONGEST_BOUNDARY ? boundary : null },
      rows: analysis.rows(),
      view,
      origin: originText(view),
      critical: cases.critical.map(({ value }, i) => ({
        ...boundsOf(value),
        at: place(value.estimate),
        label: labels[i].text,
      })),
      counts: cases.counts,
      stops,
      members: analysis.members().map((f, i) => `f_{${i}} = ${previewBivariate(f, variable, parameter)}`),
    },
  });
  job.emit({ kind: 'branches', branches: branchesOf(cases, view, stretch(job.progress, 0.8, 1)) });
}
