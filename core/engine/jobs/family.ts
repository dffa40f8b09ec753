import { findCases } from '../../family/cases';
import { branchesOf, frameCases, stopsOf } from '../../plot/family-picture';
import { withSturmSigns } from '../../family/sequence';
import { exactText } from '../../number/decimal';
import { toRational } from '../../number/dyadic';
import { toText } from '../../number/rational';
import { degree } from '../../polynomial/polynomial';
import { stretch } from '../../progress';
import { originText, placer } from '../../plot/view';
import { conditionOf, labelsOf, piecesOf, statementOf } from '../../write/cases';
import { previewBivariate, writePolynomial } from '../../write/polynomial';
import type { Job } from '../job';
import { poseFamily } from '../../analysis/problem';
import type { RequestOf } from '../protocol/requests';

const LONGEST_BOUNDARY = 90;

export function family({ text, options, parameter: name }: RequestOf<'family'>, job: Job): void {
  const { p, variable, parameter } = poseFamily(text, options, name);
  const cases = findCases(p, stretch(job.progress, 0, 0.8));
  const [labels, view] = [labelsOf(cases, parameter), frameCases(cases)];
  const [texts, place] = [labels.map((label) => label.text), placer(view)];
  const rows = piecesOf(cases).map((piece) => {
    const [i, isPoint] = [piece.from >> 1, piece.from % 2 === 1];
    const value = isPoint ? cases.critical[i].value.exact : cases.samples[i];
    const decimal = isPoint ? labels[i].decimal : undefined;
    const condition = conditionOf(piece, texts, parameter) + (decimal ? ` ≈ ${decimal}` : '');
    return { condition, count: piece.count, value: value && exactText(value) };
  });
  const boundary = writePolynomial(cases.boundary, parameter, 'latex');
  job.emit({
    kind: 'family',
    family: {
      variable,
      parameter,
      statement: statementOf(cases, labels, parameter),
      boundary: { degree: degree(cases.boundary), latex: boundary.length <= LONGEST_BOUNDARY ? boundary : null },
      rows,
      view,
      origin: originText(view),
      critical: cases.critical.map(({ value }, i) => {
        const [lower, upper] = [value.lower, value.upper].map((end) => toText(value.exact ?? toRational(end)));
        return { lower, upper, at: place(value.estimate), label: texts[i] };
      }),
      counts: cases.counts,
      stops: stopsOf(cases, view),
      members: withSturmSigns(cases.subresultants).map(
        (f, i) => `f_{${i}} = ${previewBivariate(f, variable, parameter)}`,
      ),
    },
  });
  job.emit({ kind: 'branches', branches: branchesOf(p, cases, view, stretch(job.progress, 0.8, 1)) });
}
