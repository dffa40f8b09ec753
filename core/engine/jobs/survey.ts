import { messageOf } from '../../errors';
import type { Entry } from '../../read/file/entry';
import { surveyFile } from '../../read/file/list';
import { expandStatement } from '../../read/polynomial-text';
import { NotPolynomialError } from '../../read/reading';
import { readStatement } from '../../read/statement';
import { previewPolynomial } from '../../write/polynomial';
import { numbersOf } from '../../write/reading';
import { typedLatex } from '../../write/typed';
import type { Job } from '../job';
import type { Preview } from '../protocol/events';
import type { RequestOf } from '../protocol/requests';

const MOST_PREVIEWS = 5;
/** Bad rows further down are shown too, since the dialog counts them. */
const MOST_LATER_BAD_ROWS = 3;
const MOST_TERMS = 9;
/** A text this short is quick to read, but may be slow to multiply out. So only a list is expanded. */
const isList = (text: string): boolean => /^[[({]?[-+\d.,;/e\s]+[\])}]?$/.test(text);

function latexOf({ text, options }: Entry): string {
  const statement = readStatement(text, options ?? {}, { mostLetters: 2 });
  if (!isList(text)) return typedLatex(statement);
  try {
    const { coefficients, variable } = expandStatement(statement);
    return previewPolynomial(coefficients, variable, MOST_TERMS, numbersOf(statement));
  } catch (error) {
    if (error instanceof NotPolynomialError) return typedLatex(statement);
    throw error;
  }
}

function previewOf(entry: Entry): Preview {
  const { name, range, error } = entry;
  if (error) return { name, error };
  try {
    return { name, range, latex: latexOf(entry) };
  } catch (fault) {
    return { name, error: messageOf(fault) };
  }
}

/** Works out a file's layout, and shows its first polynomials as they would be read, and its first bad rows. */
export async function survey({ bytes, choices }: RequestOf<'survey'>, job: Job): Promise<void> {
  const found = await surveyFile(bytes, choices);
  const first = found.entries.slice(0, MOST_PREVIEWS);
  const laterBadRows = found.entries.slice(MOST_PREVIEWS).filter(({ error }) => error);
  const shown = [...first, ...laterBadRows.slice(0, MOST_LATER_BAD_ROWS)];
  job.emit({ kind: 'survey', survey: found, previews: shown.map(previewOf) });
}
