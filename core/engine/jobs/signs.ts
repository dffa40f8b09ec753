// The Signs tab: the signs of the members at chosen points, and the chart that proves a solution set.
import { isOverRationals } from '../../algebraic/field/polynomials';
import { realRoots } from '../../algebraic/relation/real-range';
import type { Analysis } from '../../analysis/analysis';
import { checkSmall } from '../../analysis/problem';
import {
  compareRealPlaces,
  realColumn,
  realMembers,
  sortRealPlaces,
  type RealPlace,
} from '../../analysis/real-sequence';
import { signChart } from '../../analysis/sign-chart';
import { solutionCell } from '../../analysis/solution-tables';
import * as Q from '../../number/rational';
import { leading } from '../../polynomial/polynomial';
import { readReal } from '../../read/real/constants';
import { REAL_LINE } from '../../roots/range';
import { withShortDecimals } from '../../roots/solve';
import { FORMS, type Form } from '../../sequence/forms';
import { endText } from '../../write/intervals';
import { realPolynomialText } from '../../write/real-numbers';
import { analysisOf } from '../analyses';
import type { Job } from '../job';
import type { RequestOf } from '../protocol/requests';

/** A member with more terms than this is written without its middle. */
const MOST_TERMS = 7;
/** The largest polynomial whose table is shown. */
const MOST_DEGREE = 60;
const MOST_DIGITS = 100;

/** The open intervals where p > 0, and those where p < 0. Its sign changes at each root of odd multiplicity. */
function regionsOf({ posed }: Analysis) {
  const { field, reading } = posed;
  field.renew();
  const roots = withShortDecimals(realRoots(field, reading.coefficients, REAL_LINE).roots);
  const places = roots.map(({ value, decimal }) => (value.exact ? Q.toText(value.exact) : `≈${decimal}`));
  const ends = ['-inf', ...places, 'inf'];
  const positive: [string, string][] = [];
  const negative: [string, string][] = [];
  // To the right of all roots, p has the sign of its leading coefficient.
  let isPositive = field.sign(leading(reading.coefficients)) > 0;
  for (let i = roots.length; i >= 0; i--) {
    const regions = isPositive ? positive : negative;
    regions.unshift([ends[i], ends[i + 1]]);
    const changesSignBelow = i > 0 && roots[i - 1].multiplicity % 2 === 1;
    if (changesSignBelow) isPositive = !isPositive;
  }
  return { positive, negative };
}

function membersOf(analysis: Analysis) {
  if (isOverRationals(analysis.posed.reading.coefficients))
    checkSmall(analysis.polynomial.p, MOST_DEGREE, MOST_DIGITS, 'This table would be too large to read. The tab shows');
  return analysis.partFor(realMembers, FORMS[0]);
}

/** The form changes how the members are written, and none of their signs. */
function formulasOf(analysis: Analysis, form: Form): string[] {
  const { variable } = analysis.posed.reading;
  const members = analysis.partFor(realMembers, form);
  return members.map((member, i) => `f_{${i}} = ${realPolynomialText(member, variable, 'screen', MOST_TERMS)}`);
}

/** Sends the members' signs at both infinities, at the range's ends, at the user's points and at the probe. */
export function signs({ question, form, points, probe }: RequestOf<'signs'>, job: Job): void {
  const analysis = analysisOf(question);
  const { field, reading, range } = analysis.posed;
  const members = analysis.part(membersOf);
  const compare = (a: RealPlace, b: RealPlace) => compareRealPlaces(field, a, b);
  const added = points.map((text) => ({ text, x: readReal(field, text, 'The point') }));
  const ends = [range.lower ?? '-inf', range.upper ?? 'inf'] as const;
  const probed = probe === undefined ? [] : [readReal(field, probe, 'The probe')];
  const places = sortRealPlaces(field, ['-inf', 'inf', ...ends, ...added.map(({ x }) => x), ...probed]);
  const columns = places.map((place) => {
    const { signs, changes, multiplicity } = realColumn(field, members, place);
    return {
      text: typeof place === 'string' ? place : endText(place),
      signs,
      changes,
      multiplicity,
      isProbe: probed.some((x) => compare(x, place) === 0),
      typed: added.filter(({ x }) => compare(x, place) === 0).map(({ text }) => text),
    };
  });
  const view = {
    variable: reading.variable,
    formulas: analysis.partFor(formulasOf, form),
    columns,
    ...analysis.part(regionsOf),
  };
  job.emit({ kind: 'signs', view });
}

/** Sends the chart of signs that proves a question's solution set. */
export function chart({ question }: RequestOf<'chart'>, job: Job): void {
  const analysis = analysisOf(question);
  job.emit({ kind: 'chart', chart: signChart(analysis), solution: solutionCell(analysis).text });
}
