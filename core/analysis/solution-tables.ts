// A solution set and the clearing of denominators, in words and as tables.
import { latexText } from '../algebraic/form/write';
import { realPolynomialText } from '../write/real-numbers';
import { definitionCell } from '../write/answer-list';
import { counted } from '../write/counted';
import { latexEnd, rangeText } from '../write/intervals';
import { latexVariable } from '../write/latex-text';
import { namesExplained, type PointLabel } from '../write/points';
import { rangeFormula } from '../write/range-cells';
import { conditionText, endsOfSet, setText } from '../write/sets';
import type { Cell, FormulaCell, Table } from '../write/table';
import { typedLatex, typedText } from '../write/typed';
import type { Analysis } from './analysis';
import type { Posed } from './posed';
import { excludedValues, pointData, solutionSet } from './solution-set';

/** Whether a question is more than one polynomial set to zero, so that `p(x) = …` would not say what was asked. */
export const isRelation = ({ isInequality, system }: Posed): boolean => isInequality || system.denominators.length > 0;

/** What was asked, in a cell that starts with a letter and reads back as the same question. */
export function questionCell(posed: Posed): FormulaCell {
  const { reading } = posed;
  if (!isRelation(posed)) return definitionCell(reading);
  const { statement } = reading;
  const isBare = statement.relations.length === 0;
  const typed = typedText(statement);
  // The middle of a long statement is left out of its typed form.
  const text = typed.includes('...') ? statement.source.trim() : `solve ${typed}${isBare ? ' = 0' : ''}`;
  return { text, latex: () => typedLatex(statement) + (isBare ? ' = 0' : '') };
}

const withNames = (text: string, names: string): string => (names ? `${text}, where ${names}` : text);

/** Such as `−1 < x < 0 or x > 1`. */
export function solutionCell(analysis: Analysis): FormulaCell {
  const { variable } = analysis.posed.reading;
  const set = analysis.part(solutionSet);
  const named = endsOfSet(set).filter(({ isName }) => isName);
  const decimals = named.map(({ latex, decimal }) => `${latex} \\approx ${latexEnd(decimal)}`);
  return {
    text: withNames(setText(set, variable, 'text'), namesExplained(named)),
    latex: () => [setText(set, variable, 'latex'), ...decimals].join(';\\allowbreak\\ '),
  };
}

/** A set of more characters than this is no headline. */
const LONGEST_HEADLINE = 64;

/** The solution for a headline, with the decimals of the ends in it that have only a name. */
export function solutionHeadline(analysis: Analysis): { headline: string; names: string } {
  const { reading, isInequality } = analysis.posed;
  const set = analysis.part(solutionSet);
  const ends = endsOfSet(set);
  if (set.length === 1 && ends.length === 0 && !isInequality) return { headline: 'Every number is a root', names: '' };
  const headline = setText(set, reading.variable, 'text');
  if (headline.length <= LONGEST_HEADLINE) return { headline, names: namesExplained(ends) };
  const points = set.filter(({ lower, upper }) => lower && lower === upper).length;
  const kinds = [
    set.length > points && counted(set.length - points, 'interval'),
    points > 0 && counted(points, 'point'),
  ];
  return { headline: `Solved by ${kinds.filter(Boolean).join(' and ')}`, names: '' };
}

const MOST_LISTED = 6;

/** A value by its closed form, or else by its decimal. */
function valueText({ text, latex, decimal, isName }: PointLabel): { text: string; latex: string } {
  return isName
    ? { text: `≈ ${decimal}`, latex: `\\approx ${latexEnd(decimal)}` }
    : { text: `= ${text}`, latex: `= ${latex}` };
}

/**
 * Says which polynomial was solved and which values are excluded. Null for a question with no denominator. In
 * `mixed`, the formulas are LaTeX between dollar signs.
 */
export function clearingOf(analysis: Analysis): { text: string; mixed: string } | null {
  const { reading, system, isInequality } = analysis.posed;
  if (system.denominators.length === 0) return null;
  const { variable, coefficients } = reading;
  const excluded = analysis.part(excludedValues);

  function sentences(solved: string, values: readonly string[]): string {
    const listed = values.length > MOST_LISTED ? `${values.length} values` : values.join(' and ');
    const verb = values.length === 1 ? 'is' : 'are';
    const exclusion =
      values.length > 0 ? `${listed} ${verb} excluded, since a denominator is 0 there.` : 'No value is excluded.';
    if (isInequality || coefficients.length === 0) return exclusion;
    if (coefficients.length === 1)
      return `With its denominators cleared, nothing is left that could be 0. ${exclusion}`;
    return `With its denominators cleared, this is ${solved}. ${exclusion}`;
  }
  const values = excluded.map(valueText);
  return {
    text: sentences(
      `${realPolynomialText(coefficients, variable, 'text')} = 0`,
      values.map(({ text }) => `${variable} ${text}`),
    ),
    mixed: sentences(
      `$${realPolynomialText(coefficients, variable, 'screen')} = 0$`,
      values.map(({ latex }) => `$${latexVariable(variable)} ${latex}$`),
    ),
  };
}

/** What stands above a question's table: the question, and how its denominators were cleared. */
export function captionsOf(analysis: Analysis): FormulaCell[] {
  const { posed } = analysis;
  const { variable, coefficients } = posed.reading;
  if (posed.system.denominators.length === 0) return [questionCell(posed)];
  const solved = posed.isInequality || coefficients.length === 0 ? [] : [definitionCell(posed.reading)];
  const unequal = analysis.part(excludedValues).map(({ latex, text, decimal, isName }) => ({
    text: `${variable} ≠ ${isName ? `about ${decimal}` : text}`,
    latex: () => `${latexVariable(variable)} \\ne ${isName ? `${latexEnd(decimal)}{\\ldots}` : latex}`,
  }));
  return [questionCell(posed), ...solved, ...unequal];
}

const MINUS_INFINITY = { text: 'minus infinity', latex: () => '-\\infty' };
const INFINITY = { text: 'infinity', latex: () => '\\infty' };

/** A row for each interval of the solution. */
export function tableOfSolution(analysis: Analysis, digits: number): Table {
  const { reading, range, at } = analysis.posed;
  const { variable } = reading;
  function endCells(end: PointLabel | null, isOpen: boolean, infinite: FormulaCell): Cell[] {
    if (!end) return [infinite, null, 'no'];
    const { decimal, exact } = pointData(end, digits);
    const { form } = end;
    const closed = form && { text: `${variable} = ${exact}`, latex: () => latexText(form) };
    return [{ number: decimal }, closed, isOpen ? 'no' : 'yes'];
  }
  const rows = analysis.part(solutionSet).map((interval, i) => [
    i + 1,
    {
      text: `where ${conditionText(interval, variable, 'text')}`,
      latex: () => conditionText(interval, variable, 'latex'),
    },
    ...endCells(interval.lower, interval.lowerOpen, MINUS_INFINITY),
    ...endCells(interval.upper, interval.upperOpen, INFINITY),
  ]);
  const within = range.lower || range.upper ? ` in ${rangeText(range)}` : '';
  return {
    title: `Solution${within}${at ? ` for ${at}` : ''}`,
    titleFormula: rangeFormula(range),
    captions: [...captionsOf(analysis), solutionCell(analysis)],
    isAscii: false,
    columns: [
      { heading: 'interval', share: 0.1 },
      { heading: 'condition', share: 0.34 },
      { heading: 'lower', share: 0.28 },
      { heading: 'lower exactly' },
      { heading: 'lower included' },
      { heading: 'upper', share: 0.28 },
      { heading: 'upper exactly' },
      { heading: 'upper included' },
    ],
    rows,
  };
}
