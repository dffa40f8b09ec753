// The Signs tab.
import { sign } from '../../number/integer';
import * as Q from '../../number/rational';
import { leading, type Polynomial } from '../../polynomial/polynomial';
import { readNumber, readRange } from '../../read/range-text';
import { REAL_LINE } from '../../roots/range';
import { comparePlaces, endsOf, signColumn, sortPlaces, type Place } from '../../roots/sign-table';
import { findRoots, withShortDecimals, type DecimalRoot } from '../../roots/solve';
import type { Form } from '../../sequence/forms';
import { inForm } from '../../sequence/methods';
import { placeText } from '../../write/intervals';
import { previewPolynomial } from '../../write/polynomial';
import { analysisOf } from '../analyses';
import { lastOnly, type Job } from '../job';
import { checkSmall } from '../../analysis/problem';
import type { Question } from '../../analysis/question';
import type { RequestOf } from '../protocol/requests';

/** Where p has this sign. It changes at each root of odd multiplicity on the way down from +∞. */
function regions(p: Polynomial, roots: readonly DecimalRoot[], wanted: number): [string, string][] {
  const ends = [
    '-inf',
    ...roots.map(({ value, decimal }) => (value.exact ? Q.toText(value.exact) : `≈${decimal}`)),
    'inf',
  ];
  const found: [string, string][] = [];
  for (let i = roots.length, own: number = sign(leading(p)); i >= 0; i--) {
    if (own === wanted) found.unshift([ends[i], ends[i + 1]]);
    if (roots[i - 1]?.multiplicity % 2 === 1) own = -own;
  }
  return found;
}

function prepare(question: Question) {
  const analysis = analysisOf(question);
  const { p, reading } = analysis.problem;
  checkSmall(p, 60, 100, 'This table would be too large to read. The tab shows');
  const members = [...analysis.integerMembers()];
  const roots = withShortDecimals(findRoots(p, REAL_LINE, 'auto').roots);
  return { p, members, roots, variable: reading.variable };
}

const lastLesson = lastOnly<ReturnType<typeof prepare>>();
const lessonOf = (question: Question) => lastLesson({ ...question, range: null }, () => prepare(question));

const lastFormulas = lastOnly<string[]>();

/** The form changes how the members are written, and none of their signs. */
function formulasOf(question: Question, form: Form): string[] {
  return lastFormulas([{ ...question, range: null }, form], () => {
    const { members, variable } = lessonOf(question);
    return Array.from(inForm(members, form), (member, i) => `f_{${i}} = ${previewPolynomial(member, variable, 7)}`);
  });
}

export function signs({ question, form, points, probe }: RequestOf<'signs'>, job: Job): void {
  const { p, members, roots, variable } = lessonOf(question);
  const formulas = formulasOf(question, form);
  const added = points.map((text) => ({ text, x: readNumber(text, 'The point') }));
  const probed = probe === undefined ? [] : [readNumber(probe, 'The probe')];
  const fixed = sortPlaces(['-inf', 'inf', ...endsOf(readRange(question.range)), ...added.map(({ x }) => x)]);
  const columnAt = (place: Place, isProbe: boolean) => {
    const { signs, changes, multiplicity } = signColumn(members, place);
    const typed = added.filter(({ x }) => !isProbe && comparePlaces(x, place) === 0).map(({ text }) => text);
    return { text: placeText(place), signs, changes, multiplicity, isProbe, typed };
  };
  const columns = fixed.map((place) => columnAt(place, false));
  for (const x of probed) {
    const index = fixed.findIndex((place) => comparePlaces(place, x) >= 0);
    if (comparePlaces(fixed[index], x) === 0) columns[index].isProbe = true;
    else columns.splice(index, 0, columnAt(x, true));
  }
  const view = { variable, formulas, columns, positive: regions(p, roots, 1), negative: regions(p, roots, -1) };
  job.emit({ kind: 'signs', view });
}
