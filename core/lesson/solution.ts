// The worked solution: the graph, every division, the signs, the count and the roots. An inequality also gets its sign
// chart, and a family its cases.
import { RealField } from '../algebraic/field/field';
import { analyse, type Analysis } from '../analysis/analysis';
import { familyOf } from '../analysis/family';
import { analyseFamily } from '../analysis/family-analysis';
import { asksForSet, parameterValue, parametricOf, type Parametric } from '../analysis/posed';
import { checkNotZero } from '../analysis/problem';
import type { Question } from '../analysis/question';
import { clearingOf, isRelation, questionCell } from '../analysis/solution-tables';
import { degree } from '../polynomial/polynomial';
import type { Progress } from '../progress';
import type { Form } from '../sequence/forms';
import type { Handout, Section } from '../write/handout';
import { latexReal } from '../write/intervals';
import { latexVariable } from '../write/latex-text';
import { latexDefinition } from '../write/polynomial';
import { numbersOf, writeFamily } from '../write/reading';
import { typedLatex } from '../write/typed';
import { casesSection } from './cases';
import { definitionOf, taskOf, within } from './counting';
import { graphSection } from './graph';
import { setSections } from './set-sections';
import { sturmSections } from './sturm-sections';

const TITLE = 'Sturm’s theorem: a worked solution';

/** A question worked out. The `intro` states it, and its first sentence can follow a value of the parameter. */
interface Worked {
  readonly intro: readonly string[];
  readonly sections: readonly Section[];
}

/** The graph comes first, where it shows what is to be found and is never left alone on a last page. */
const afterGraph = (analysis: Analysis, sections: readonly Section[]): Section[] => [
  graphSection(analysis),
  ...sections,
];

/** An equation with denominators, or an inequality. */
function workRelation(analysis: Analysis, form: Form): Worked {
  const { posed } = analysis;
  const { coefficients, variable } = posed.reading;
  const intro = [`Solve $${questionCell(posed).latex?.()}$${within(posed.range)}.`];
  const clearing = clearingOf(analysis);
  if (clearing) intro.push(clearing.mixed);

  const hasRootsToFind = degree(coefficients) > 0;
  if (hasRootsToFind && posed.isInequality)
    intro.push(
      `Equality can hold only at the roots of $${definitionOf(coefficients, variable)}$, so those are needed.`,
    );
  if (!hasRootsToFind && !asksForSet(posed)) intro.push('So there is no solution.');

  const sections = [
    ...(hasRootsToFind ? sturmSections(analysis, form) : []),
    ...(asksForSet(posed) ? setSections(analysis) : []),
  ];
  return { intro, sections: afterGraph(analysis, sections) };
}

function work(analysis: Analysis, form: Form): Worked {
  const { posed } = analysis;
  if (isRelation(posed)) return workRelation(analysis, form);
  checkNotZero(posed);
  const { coefficients, variable, statement } = posed.reading;
  return {
    intro: [taskOf(coefficients, posed.range, variable, numbersOf(statement))],
    sections: afterGraph(analysis, sturmSections(analysis, form)),
  };
}

/** The parameter's current value is worked out, and then the cases are listed, for a family that has them. */
function workWithParameter(question: Question, parametric: Parametric, form: Form, progress: Progress): Worked {
  const letter = latexVariable(parametric.parameter);
  const value = `$${letter} = ${latexReal(parameterValue(new RealField(), question, parametric))}$`;
  const analysis = analyse(question);
  const isZero = analysis.posed.reading.coefficients.length === 0 && !isRelation(analysis.posed);
  const worked = isZero
    ? { intro: ['The polynomial is zero, so every number is a root.'], sections: [] }
    : work(analysis, form);
  const [task, ...remarks] = worked.intro;
  const intro = [`For ${value}: ${task}`, ...remarks];

  const family = familyOf(parametric);
  if (!family) return { intro, sections: worked.sections };
  const sections = [
    ...worked.sections,
    casesSection(analyseFamily({ ...question, parameter: family.parameter }), progress),
  ];
  const subject =
    family.denominators.length > 0
      ? `The equation $${typedLatex(parametric.statement)}$`
      : `The polynomial $${latexDefinition(family.variable, writeFamily(family, 'latex'))}$`;
  const opening =
    `${subject} has the parameter $${letter}$. The case ${value} comes first, and section ` +
    `${sections.length} has every case.`;
  return { intro: [opening, ...intro], sections };
}

/** Works a question out, with its members in this form. It throws an `InputError` for one that is unreadable or too large. */
export function workedSolution(question: Question, form: Form, progress: Progress): Handout {
  const parametric = parametricOf(question);
  const { intro, sections } = parametric
    ? workWithParameter(question, parametric, form, progress)
    : work(analyse(question), form);
  const numbered = sections.map(({ heading, blocks }, i) => ({ heading: `${i + 1}. ${heading}`, blocks }));
  return { title: TITLE, intro, sections: numbered, keepsSections: false };
}
