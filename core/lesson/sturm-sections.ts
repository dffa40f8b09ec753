// The sections of a worked solution that find the roots of a polynomial by Sturm's theorem.
import { isOverRationals, derivative } from '../algebraic/field/polynomials';
import { latexText } from '../algebraic/form/write';
import type { Analysis } from '../analysis/analysis';
import { namedRoots } from '../analysis/exact';
import { checkSmall } from '../analysis/problem';
import { realMembers, sortRealPlaces } from '../analysis/real-sequence';
import { InputError } from '../errors';
import * as Q from '../number/rational';
import { degree, leading } from '../polynomial/polynomial';
import { withShortDecimals } from '../roots/solve';
import { FORM_WORDS, type Form } from '../sequence/forms';
import type { Block, Section } from '../write/handout';
import { latexEnd, latexPlace } from '../write/intervals';
import { latexVariable } from '../write/latex-text';
import { formula, nameOf, text, Writer } from './blocks';
import { columnsAt, conclusion, placesOf, SCALING, signTables } from './counting';
import { constantEnding, derivativeWorking, givenWorking, inOneColumn, isUnscaled, remainderWorking } from './working';

const MOST_DEGREE = 10;
const MOST_DIGITS = 10;
/** Closed forms grow much faster than whole numbers do. */
const MOST_IRRATIONAL_DEGREE = 5;
const DECIMAL_DIGITS = 10;
const REFUSAL = 'This would not fit on a handout. A worked solution has';

function checkFitsOnPaper(analysis: Analysis): void {
  const { coefficients } = analysis.posed.reading;
  if (isOverRationals(coefficients)) checkSmall(analysis.polynomial.p, MOST_DEGREE, MOST_DIGITS, REFUSAL);
  else if (degree(coefficients) > MOST_IRRATIONAL_DEGREE)
    throw new InputError(`${REFUSAL} degrees up to ${MOST_IRRATIONAL_DEGREE} where a coefficient is irrational.`);
}

function sequenceSection(analysis: Analysis, form: Form): Section {
  const { field, reading } = analysis.posed;
  const writer = new Writer(reading.variable, 'paper', field);
  const members = realMembers(analysis, form);
  const [first, second] = members;
  const blocks = [
    text(
      'Start with the polynomial and its derivative. Each further member is the negated remainder of the two before ' +
        `it. ${SCALING} Here ${FORM_WORDS[form].meaning}.`,
    ),
  ];

  if (isUnscaled(writer, reading.coefficients, first)) blocks.push(formula(`f_{0} = ${writer.polynomial(first)}`));
  else blocks.push(...givenWorking(writer, form, 0, reading.coefficients, first).result);

  if (second) {
    const isDerivative = isUnscaled(writer, derivative(field, first), second);
    if (isDerivative) blocks.push(formula(`f_{1} = f_0' = ${writer.polynomial(second)}`));
    else blocks.push(...inOneColumn(derivativeWorking(writer, form, first, second)));
  }

  // After a last member that is no constant, one more division shows that nothing is left.
  const endsInConstant = degree(leading(members)) === 0;
  const end = endsInConstant ? members.length : members.length + 1;
  for (let index = 2; index < end; index++) {
    const before = members.slice(index - 2, index);
    blocks.push(...inOneColumn(remainderWorking(writer, form, index, before, members[index] ?? [])));
  }
  blocks.push(endsInConstant ? constantEnding(members.length - 1) : text('Its roots are the repeated roots of $f_0$.'));
  return { heading: 'The Sturm sequence', blocks };
}

/** The signs are the same in every form, so they are taken from the members that proved the count. */
function countingSections(analysis: Analysis): Section[] {
  const { field, range } = analysis.posed;
  const members = realMembers(analysis, 'vvpg');
  const intervalEnds = analysis.roots().roots.flatMap(({ lower, upper }) => [lower, upper]);
  const columns = columnsAt(field, members, sortRealPlaces(field, [...placesOf(range), ...intervalEnds]));

  const sentences = ['Count the sign changes down each column, and pass over zeros.'];
  if (columns.some(({ multiplicity }) => multiplicity > 1))
    sentences.push(
      'Every member vanishes at a repeated root, so there the signs are taken after dividing out that common factor.',
    );
  const labels = members.map((_, i) => nameOf(i));
  return [
    { heading: 'The signs', blocks: [text(sentences.join(' ')), ...signTables(columns, labels)] },
    { heading: 'The count', blocks: [conclusion(columnsAt(field, members, placesOf(range)), range)] },
  ];
}

function rootLines(analysis: Analysis): Block[] {
  const writer = new Writer(analysis.posed.reading.variable, 'paper');
  const named = namedRoots(analysis, 'quick');
  return withShortDecimals(analysis.roots().roots, DECIMAL_DIGITS).map(({ lower, upper, decimal, multiplicity }, i) => {
    const name = `{${latexVariable(writer.variable)}}_{${i + 1}}`;
    const times = multiplicity > 1 ? ` It has multiplicity\u00a0${multiplicity}.` : '';
    if (Q.equal(lower, upper)) return text(`$${name} = ${writer.number(lower)}$ exactly.${times}`);
    const { form } = named[i];
    const exact = form ? `${name} = ${latexText(form)}` : name;
    const drop = `$V$ drops by one from $${latexPlace(lower)}$ to $${latexPlace(upper)}$`;
    return text(`${drop}, so one root lies between them: $${exact} \\approx ${latexEnd(decimal)}$.${times}`);
  });
}

/** Works out the roots of a question's polynomial, which is not zero. It throws an `InputError` for one too large for paper. */
export function sturmSections(analysis: Analysis, form: Form): Section[] {
  checkFitsOnPaper(analysis);
  const sections = [sequenceSection(analysis, form), ...countingSections(analysis)];
  const roots = rootLines(analysis);
  return roots.length > 0 ? [...sections, { heading: 'The roots', blocks: roots }] : sections;
}
