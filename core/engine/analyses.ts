import { analyse, type Analysis } from '../analysis/analysis';
import type { Question } from '../analysis/question';
import { lastOnly } from './job';

const last = lastOnly<Analysis>();

/** The analysis of a question. A process keeps its last one, so the jobs on one question share their work. */
export function analysisOf(question: Question): Analysis {
  return last(question, () => analyse(question));
}
