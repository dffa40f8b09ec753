// The first thing that the window hears of a question: how it was read.
import { isRational } from '../../algebraic/field/element';
import { RealField } from '../../algebraic/field/field';
import { isOverRationals } from '../../algebraic/field/polynomials';
import { approximate } from '../../algebraic/field/radicals';
import type { Analysis } from '../../analysis/analysis';
import { familyOf } from '../../analysis/family';
import { asksForSet, parameterValue, parametricOf, type Parametric, type Posed } from '../../analysis/posed';
import type { Question } from '../../analysis/question';
import { isRelation } from '../../analysis/solution-tables';
import { toText } from '../../number/rational';
import { degree } from '../../polynomial/polynomial';
import { readStatement } from '../../read/statement';
import { likelyMain, SecondLetterError } from '../../read/variable';
import { endText, rangeText } from '../../write/intervals';
import { latexEcho, latexFamily, latexReading } from '../../write/reading';
import { realPolynomialText, realText } from '../../write/real-numbers';
import { typedLatex } from '../../write/typed';
import { analysisOf } from '../analyses';
import type { Job } from '../job';
import type { RequestOf } from '../protocol/requests';

/** An irrational value of the parameter is placed on the slider by this many bits. */
const PLACING_BITS = 128;

function formulaOf(posed: Posed): string {
  const { statement, variable, coefficients } = posed.reading;
  if (isRelation(posed) || coefficients.length === 0) return typedLatex(statement);
  if (isOverRationals(coefficients)) return latexReading({ ...posed.reading, coefficients });
  return latexEcho(statement, variable, realPolynomialText(coefficients, variable, 'screen'));
}

/** A family is shown with its expansion, and anything else as it was typed. */
function formulaWithParameter(parametric: Parametric): string {
  const family = familyOf(parametric);
  return family ? latexFamily(family) : typedLatex(parametric.statement);
}

/** Says how a text with a parameter was read, also when the parameter's value cannot be. */
function sendLetters(question: Question, parametric: Parametric, latex: string, job: Job): void {
  const { variable, parameter } = parametric;
  const letters = { kind: 'letters', variable, parameter, latex } as const;
  try {
    const field = new RealField();
    const value = parameterValue(field, question, parametric);
    const valueText = isRational(value) ? endText(value) : realText(value, 'unicode');
    job.emit({ ...letters, value: toText(approximate(field, value, PLACING_BITS)), valueText });
  } catch (error) {
    job.emit(letters);
    throw error;
  }
}

/** Offers a second letter as a parameter, where that is all that is wrong with a text. */
function analyseOrOffer(question: Question, parametric: Parametric | null, job: Job): Analysis {
  try {
    return analysisOf(question, parametric);
  } catch (error) {
    if (!(error instanceof SecondLetterError)) throw error;
    const { letters, named } = readStatement(question.text, question.options, { mostLetters: 2 });
    const variable = letters.find((letter) => letter === named) ?? likelyMain(letters);
    const parameter = letters[0] === variable ? letters[1] : letters[0];
    job.emit({ kind: 'letters', variable, parameter });
    throw error;
  }
}

/** Reads a question, and sends how it was read. Throws an `InputError` if it cannot be. */
export function echo({ question }: RequestOf<'answer'>, job: Job): Analysis {
  const parametric = parametricOf(question);
  let latex: string | undefined;
  if (parametric) {
    latex = formulaWithParameter(parametric);
    sendLetters(question, parametric, latex, job);
  }
  const analysis = analyseOrOffer(question, parametric, job);
  const { posed } = analysis;
  const { range, reading } = posed;
  job.emit({
    kind: 'echo',
    echo: {
      variable: reading.variable,
      degree: degree(reading.coefficients),
      latex: latex ?? formulaOf(posed),
      notes: reading.notes,
      range: range.lower || range.upper ? rangeText(range) : null,
      asksForSet: asksForSet(posed),
      hasDenominators: posed.system.denominators.length > 0,
    },
  });
  return analysis;
}
