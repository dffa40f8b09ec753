// The worked solution: every division, the signs, the count, the roots and the graph, and for a family its cases.
import { analyse, type Analysis } from '../analysis/analysis';
import { familyOf, VanishingError, valueOf } from '../analysis/family';
import { analyseFamily } from '../analysis/family-analysis';
import { checkSmall } from '../analysis/problem';
import type { Question } from '../analysis/question';
import * as Q from '../number/rational';
import { degree, leading } from '../polynomial/polynomial';
import type { Progress } from '../progress';
import { endsOf, multiplicityAt, sortPlaces } from '../roots/sign-table';
import { withShortDecimals, type DecimalRoot } from '../roots/solve';
import { FORM_WORDS, type Form } from '../sequence/forms';
import type { Block, Handout, Section } from '../write/handout';
import { latexEnd, latexPlace } from '../write/intervals';
import { latexVariable } from '../write/latex-text';
import { latexDefinition } from '../write/polynomial';
import { numbersOf, writeFamily } from '../write/reading';
import { factorBetween, formula, nameOf, text, Writer } from './blocks';
import { casesSection } from './cases';
import { conclusion, SCALING, signTables, taskOf } from './counting';
import { graphOf } from './graph';
import { constantEnding, derivativeWorking, givenWorking, inOneColumn, remainderWorking } from './working';

const TITLE = 'Sturm’s theorem: a worked solution';
const MOST_DEGREE = 10;
const MOST_DIGITS = 10;
const DECIMAL_DIGITS = 10;

function sequenceSection(analysis: Analysis, form: Form): Section {
  const { coefficients, variable } = analysis.problem.reading;
  const writer = new Writer(variable, 'paper');
  const members = [...analysis.members(form)];
  const [first, second] = members;
  const blocks = [
    text(
      'Start with the polynomial and its derivative. Each further member is the negated remainder of the two before ' +
        `it. ${SCALING} Here ${FORM_WORDS[form].meaning}.`,
    ),
  ];

  const isAsTyped = Q.equal(factorBetween(coefficients, first), Q.ONE);
  if (isAsTyped) blocks.push(formula(`f_{0} = ${writer.polynomial(first)}`));
  else blocks.push(...givenWorking(writer, form, 0, coefficients, first).result);

  if (second) {
    const isDerivative = Q.equal(factorBetween(first, second), Q.from(BigInt(degree(first))));
    if (isDerivative) blocks.push(formula(`f_{1} = f_0' = ${writer.polynomial(second)}`));
    else blocks.push(...inOneColumn(derivativeWorking(writer, first, second)));
  }

  // After a last member that is no constant, one more division shows that nothing is left.
  const endsInConstant = degree(leading(members)) === 0;
  const divisions = endsInConstant ? members.length : members.length + 1;
  for (let index = 2; index < divisions; index++) {
    const before = members.slice(index - 2, index);
    blocks.push(...inOneColumn(remainderWorking(writer, form, index, before, members[index] ?? [])));
  }
  blocks.push(endsInConstant ? constantEnding(members.length - 1) : text('Its roots are the repeated roots of $f_0$.'));
  return { heading: 'The Sturm sequence', blocks };
}

function rootLine({ lower, upper, decimal, multiplicity }: DecimalRoot, index: number, writer: Writer): Block {
  const name = `{${latexVariable(writer.variable)}}_{${index + 1}}`;
  const times = multiplicity > 1 ? ` It has multiplicity\u00a0${multiplicity}.` : '';
  if (Q.equal(lower, upper)) return text(`$${name} = ${writer.number(lower)}$ exactly.${times}`);
  const drop = `$V$ drops by one from $${latexPlace(lower)}$ to $${latexPlace(upper)}$`;
  return text(`${drop}, so one root lies between them: $${name} \\approx ${latexEnd(decimal)}$.${times}`);
}

function signsSection(analysis: Analysis): Section {
  const { p, range } = analysis.problem;
  const members = [...analysis.integerMembers()];
  const intervalEnds = analysis.roots().roots.flatMap(({ lower, upper }) => [lower, upper]);
  const places = sortPlaces([...endsOf(range), ...intervalEnds]);
  const sentences = ['Count the sign changes down each column, and pass over zeros.'];
  if (places.some((place) => multiplicityAt(p, place) > 1))
    sentences.push(
      'Every member vanishes at a repeated root, so there the signs are taken after dividing out that common factor.',
    );
  const labels = members.map((_, i) => nameOf(i));
  return { heading: 'The signs', blocks: [text(sentences.join(' ')), ...signTables(members, places, labels)] };
}

function sectionsOf(analysis: Analysis, form: Form): Section[] {
  const { p, range, reading } = analysis.problem;
  checkSmall(p, MOST_DEGREE, MOST_DIGITS, 'This would not fit on a handout. A worked solution has');
  const writer = new Writer(reading.variable, 'paper');
  const roots = withShortDecimals(analysis.roots().roots, DECIMAL_DIGITS);
  const graph = graphOf(analysis);

  const sections = [
    sequenceSection(analysis, form),
    signsSection(analysis),
    { heading: 'The count', blocks: [conclusion([...analysis.integerMembers()], range)] },
  ];
  if (roots.length > 0)
    sections.push({ heading: 'The roots', blocks: roots.map((root, i) => rootLine(root, i, writer)) });

  const legend = [roots.length > 0 ? 'The dots are the roots that were counted.' : 'There is no root to mark.'];
  if (graph.ends.length > 0) legend.push('A dashed line is an end of the range.');
  sections.push({ heading: 'The graph', blocks: [graph, text(legend.join(' '))] });
  return sections;
}

function handoutOf(intro: readonly string[], sections: readonly Section[]): Handout {
  const numbered = sections.map(({ heading, blocks }, i) => ({ heading: `${i + 1}. ${heading}`, blocks }));
  return { title: TITLE, intro, sections: numbered, keepsSections: false };
}

function taskFor({ problem: { reading, range } }: Analysis): string {
  return taskOf(reading.coefficients, range, reading.variable, numbersOf(reading.statement));
}

/**
 * Works a question out, with its members in this form. For a family it works the parameter's current value, and lists
 * the cases. It throws an `InputError` for a question that cannot be read, or that is too large for paper.
 */
export function workedSolution(question: Question, form: Form, progress: Progress): Handout {
  const family = familyOf(question);
  if (!family) {
    const analysis = analyse(question);
    return handoutOf([taskFor(analysis)], sectionsOf(analysis, form));
  }

  const { variable, parameter } = family;
  const definition = latexDefinition(variable, writeFamily(family, 'latex'));
  const opening = `The polynomial $${definition}$ has the parameter $${latexVariable(parameter)}$.`;
  const value = `$${latexVariable(parameter)} = ${latexPlace(valueOf(question, family))}$`;
  const cases = () => casesSection(analyseFamily({ ...question, parameter }), progress);
  try {
    const analysis = analyse(question);
    const sections = sectionsOf(analysis, form);
    const plan = `The case ${value} is worked out in full, and section ${sections.length + 1} has every case.`;
    return handoutOf([`${opening} ${plan}`, `For ${value}: ${taskFor(analysis)}`], [...sections, cases()]);
  } catch (error) {
    if (!(error instanceof VanishingError)) throw error;
    return handoutOf([`${opening} For ${value} it is zero, so every number is a root.`], [cases()]);
  }
}
