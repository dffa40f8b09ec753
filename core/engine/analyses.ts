import { Analysis } from '../analysis/analysis';
import { readQuestion, type Parametric } from '../analysis/posed';
import type { Question } from '../analysis/question';
import { lastOnly } from './job';

const last = lastOnly<Analysis>();

/**
 * Gives the analysis of a question. A process keeps its last one, so the jobs on one question share their work.
 * A caller that has the question's `parametricOf` at hand passes it, and the text is not read again.
 */
export function analysisOf(question: Question, parametric?: Parametric | null): Analysis {
  return last(question, () => new Analysis(readQuestion(question, parametric)));
}
