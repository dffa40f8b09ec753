import type { Entry } from '../read/file/entry';
import type { RangeText, ReadOptions } from '../read/reading';
import type { Listed } from './analysis';
import { WHOLE_LINE } from './question';

/** The question that a file's entry asks. `options` fill in what it leaves open; a `range` takes the place of its own. */
export function listedOf(
  entry: Entry,
  options: ReadOptions = {},
  range: RangeText = entry.range ?? WHOLE_LINE,
): Listed {
  const question = { text: entry.text, options: { ...options, ...entry.options }, range };
  return { name: entry.name, question, error: entry.error };
}
